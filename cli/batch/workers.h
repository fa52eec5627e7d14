#pragma once

#include <sys/types.h>

#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <string>

#include "encode/files/interrupt.h"

namespace grasp {

/// Runs each task in a process of its own, so that a crash ends only that task. The destructor
/// sends SIGTERM to the processes that still run, and waits for them to clean up.
class Workers {
 public:
  struct Finished {
    std::size_t task;
    int status;  ///< The exit code, or 128 plus the signal.
    std::string output;
  };

  Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  /// Calls `work` with each number below `tasks`, in up to `at_once` processes at a time. Throws
  /// Interrupted if a signal comes.
  void run(std::size_t tasks, std::size_t at_once, const std::function<int(std::size_t)>& work,
           const std::function<void(const Finished&)>& on_finished);

 private:
  void start(std::size_t task, const std::function<int(std::size_t)>& work);
  Finished wait();

  struct Worker {
    std::size_t task;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> output;
  };
  InterruptGuard guard_;  ///< Keeps a signal from leaving a worker behind.
  std::map<pid_t, Worker> running_;
};

}  // namespace grasp
