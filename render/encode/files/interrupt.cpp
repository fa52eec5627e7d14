#include "encode/files/interrupt.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <mutex>

namespace grasp {
namespace {

/// The value of `guard_count` once some thread has begun to end the process.
constexpr int kProcessEnding = -1;

std::atomic<int> guard_count{0};
std::atomic<int> received_signal{0};
std::atomic<void (*)()> exit_callback{nullptr};

/// The list changes only under a guard, so a handler that finds no guard may read it without the
/// lock. The list is never destroyed, since a signal may come while the process exits.
std::list<std::string>* const paths_to_remove = new std::list<std::string>;
std::mutex paths_to_remove_mutex;

void set_handler(int signal, void (*handler)(int), int flags) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = flags;
  sigaction(signal, &action, nullptr);
}

/// Dying of the signal tells the shell, and Make, that this was no ordinary failure.
[[noreturn]] void die_of(int signal) {
  set_handler(signal, SIG_DFL, 0);
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, signal);
  pthread_sigmask(SIG_UNBLOCK, &blocked, nullptr);
  std::raise(signal);
  // Process 1 cannot die of its own signal, so it exits as a shell would report that death.
  _exit(128 + signal);
}

/// Ends the process if a signal has come and no guard is left. Safe to call in a signal handler.
void end_if_due() {
  int none = 0;
  if (received_signal == 0 || !guard_count.compare_exchange_strong(none, kProcessEnding)) return;
  for (const std::string& path : *paths_to_remove) {
    if (unlink(path.c_str()) != 0) rmdir(path.c_str());
  }
  exit_callback.load()();
  die_of(received_signal);
}

/// A write to a stalled pipe could hold its guard for ever, so an alarm interrupts it every second.
void break_stalled_write(int /*signal*/) { alarm(1); }

void on_stop_signal(int signal) {
  received_signal = signal;
  end_if_due();
  set_handler(SIGALRM, break_stalled_write, 0);
  alarm(1);
}

}  // namespace

void end_cleanly_on_signals(void (*before_exit)()) {
  exit_callback = before_exit;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    sigaction(signal, nullptr, &inherited);
    // The signal was ignored on purpose, as by nohup.
    if (inherited.sa_handler == SIG_IGN) continue;
    set_handler(signal, on_stop_signal, SA_RESTART);
  }
}

void report_write_signals_as_errors() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

InterruptGuard::InterruptGuard() {
  int count = guard_count;
  do {
    while (count == kProcessEnding) pause();
  } while (!guard_count.compare_exchange_weak(count, count + 1));
}

void InterruptGuard::release() {
  --guard_count;
  end_if_due();
}

void InterruptGuard::check() {
  if (received_signal != 0) throw Interrupted{};
}

RemovedOnSignal::RemovedOnSignal(const std::filesystem::path& path) {
  const InterruptGuard guard;
  const std::lock_guard lock(paths_to_remove_mutex);
  entry_ = paths_to_remove->insert(paths_to_remove->begin(), path.string());
}

RemovedOnSignal::~RemovedOnSignal() {
  const InterruptGuard guard;
  const std::lock_guard lock(paths_to_remove_mutex);
  paths_to_remove->erase(entry_);
}

}  // namespace grasp
