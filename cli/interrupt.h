#pragma once

#include <csignal>

namespace grasp {

/// Thrown to unwind after a signal, so that temporary files are removed.
struct Interrupted {
  int signal;
};

/// While one exists, SIGINT, SIGTERM and SIGHUP wait for the next `check`. At other times there is
/// nothing to clean up, and they end the process at once.
class InterruptGuard {
 public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard();

  /// Throws Interrupted if a signal has come.
  static void check();
  /// For a forked child, which has nothing of its own to clean up yet.
  static void release();
};

/// Makes a closed pipe and a full quota fail a write, and not end the process.
void report_write_signals_as_errors();

}  // namespace grasp
