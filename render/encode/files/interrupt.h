#pragma once

#include <filesystem>
#include <list>
#include <string>

namespace grasp {

/// Makes SIGINT, SIGTERM and SIGHUP remove the temporary files and then end the process, even if it
/// is process 1. `before_exit` runs just before the end, possibly inside the signal handler.
void end_cleanly_on_signals(void (*before_exit)());

/// Makes a closed pipe and a full quota fail a write, and not end the process.
void report_write_signals_as_errors();

/// Thrown to unwind to an InterruptGuard, whose destructor then ends the process.
struct Interrupted {};

/// Keeps a signal from ending the process until no guard is left on any thread. The work under a
/// guard must therefore be brief, or call `check` often.
class InterruptGuard {
 public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard() { release(); }

  /// Throws Interrupted if a signal has come.
  static void check();
  /// Gives up a guard. A child that was forked under a guard calls this, since the child never
  /// destroys its copy of the guard.
  static void release();
};

/// Names a file or an empty folder to remove if a signal ends the process while this object exists.
/// Create the path and this object under one InterruptGuard. The newest path is removed first.
class RemovedOnSignal {
 public:
  explicit RemovedOnSignal(const std::filesystem::path& path);
  RemovedOnSignal(const RemovedOnSignal&) = delete;
  RemovedOnSignal& operator=(const RemovedOnSignal&) = delete;
  ~RemovedOnSignal();

 private:
  std::list<std::string>::iterator entry_;
};

}  // namespace grasp
