#pragma once

#include <filesystem>
#include <list>
#include <string>

namespace grasp {

/// Makes SIGINT, SIGTERM and SIGHUP end the process whatever it is doing, even as process 1, once
/// its temporary files are removed. `farewell` runs just before, within the signal's handler.
void end_cleanly_on_signals(void (*before_exit)());

/// Makes a closed pipe and a full quota fail a write, and not end the process.
void report_write_signals_as_errors();

/// Thrown to unwind to an InterruptGuard, whose destructor then ends the process.
struct Interrupted {};

/// Holds back the end of the process until no guard is left on any thread. So the work under a
/// guard must be brief, or call `check` often.
class InterruptGuard {
 public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard() { release(); }

  /// Throws Interrupted if a signal has come.
  static void check();
  /// For a child that was forked under a guard, and will never destroy its copy.
  static void release();
};

/// A file or an empty folder that a signal is to remove, for as long as this object exists. Make
/// the path and this object under one guard. The newest is removed first.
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
