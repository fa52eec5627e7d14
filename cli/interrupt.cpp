#include "cli/interrupt.h"

#include <unistd.h>

#include <array>
#include <atomic>

namespace grasp {
namespace {

constexpr std::array kStopSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<int> received{0};

/// Breaks, once a second, a write that waits for a stalled pipe and so would never reach a check.
void nudge(int /*signal*/) { alarm(1); }

void remember(int signal) {
  received = signal;
  struct sigaction action {};
  action.sa_handler = nudge;
  sigaction(SIGALRM, &action, nullptr);
  alarm(1);
}

void handle_with(void (*handler)(int)) {
  for (const int signal : kStopSignals) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action = {};
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
  }
}

}  // namespace

InterruptGuard::InterruptGuard() { handle_with(remember); }

InterruptGuard::~InterruptGuard() { release(); }

void InterruptGuard::release() {
  handle_with(SIG_DFL);
  // Dying of the signal tells the shell, and Make, that this was no ordinary failure.
  if (received != 0) std::raise(received);
}

void InterruptGuard::check() {
  if (received != 0) throw Interrupted{received};
}

void report_write_signals_as_errors() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace grasp
