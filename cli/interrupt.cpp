#include "cli/interrupt.h"

#include <array>
#include <atomic>

namespace grasp {
namespace {

constexpr std::array kStopSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<int> received{0};

void remember(int signal) { received = signal; }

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
