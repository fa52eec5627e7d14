#include "cli/batch/workers.h"

#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <system_error>
#include <thread>

namespace grasp {
namespace {

constexpr std::chrono::milliseconds kPollInterval{5};

[[noreturn]] void fail() {
  throw std::system_error(errno, std::generic_category(), "cannot start a clip");
}

}  // namespace

// A caller may pass SIGCHLD on as ignored, and the system then discards the statuses of children.
Workers::Workers() { std::signal(SIGCHLD, SIG_DFL); }

Workers::~Workers() {
  for (const auto& [process, worker] : running_) kill(process, SIGTERM);
  for (const auto& [process, worker] : running_) {
    while (waitpid(process, nullptr, 0) < 0 && errno == EINTR) continue;
  }
}

void Workers::run(std::size_t tasks, std::size_t at_once,
                  const std::function<int(std::size_t)>& work,
                  const std::function<void(const Finished&)>& on_finished) {
  for (std::size_t next = 0; next < tasks || !running_.empty();) {
    if (next < tasks && running_.size() < at_once) {
      start(next++, work);
    } else {
      on_finished(wait());
    }
  }
}

void Workers::start(std::size_t task, const std::function<int(std::size_t)>& work) {
  Worker worker{task, {std::tmpfile(), std::fclose}};
  if (!worker.output) fail();
  const pid_t process = fork();
  if (process < 0) fail();
  if (process == 0) {
    InterruptGuard::release();
    dup2(fileno(worker.output.get()), STDOUT_FILENO);
    dup2(fileno(worker.output.get()), STDERR_FILENO);
    // Whatever happens, the child must not unwind into its copy of the parent's stack.
    _exit([&]() noexcept { return work(task); }());
  }
  running_.emplace(process, std::move(worker));
}

Workers::Finished Workers::wait() {
  int status = 0;
  pid_t process = 0;
  // The loop polls, since a blocking wait would miss a signal that came just before it.
  while (!running_.contains(process = waitpid(-1, &status, WNOHANG))) {
    if (process < 0 && errno != EINTR) fail();
    InterruptGuard::check();
    std::this_thread::sleep_for(kPollInterval);
  }
  const Worker worker = std::move(running_.extract(process).mapped());
  Finished finished{worker.task, WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status)};
  std::rewind(worker.output.get());
  for (int byte = 0; (byte = std::getc(worker.output.get())) != EOF;)
    finished.output += static_cast<char>(byte);
  return finished;
}

}  // namespace grasp
