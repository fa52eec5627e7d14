#pragma once

#include <sys/types.h>

#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <string>

#include "encode/files/interrupt.h"

namespace grasp {

/// Runs tasks in processes of their own, so that one that crashes takes no other with it. Any that
/// are left when it is destroyed are stopped, and clean up after themselves.
class Workers {
 public:
  struct Finished {
    std::size_t task;
    int status;  ///< Its exit code, or 128 plus its signal.
    std::string output;
  };

  Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  /// Gives `work` each number below `tasks`, with so many running at once. Throws Interrupted if a
  /// signal comes.
  void run(std::size_t tasks, std::size_t at_once, const std::function<int(std::size_t)>& work,
           const std::function<void(const Finished&)>& on_finished);

 private:
  void start(std::size_t task, const std::function<int(std::size_t)>& work);
  Finished wait();

  struct Worker {
    std::size_t task;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> output;
  };
  InterruptGuard guard_;  ///< So that a signal leaves no worker behind.
  std::map<pid_t, Worker> running_;
};

}  // namespace grasp
