#include "cli/console.h"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cmath>
#include <cstdio>
#include <tuple>

#include "encode/files/output_file.h"

namespace grasp {
namespace {

constexpr std::size_t kBarWidth = 30;
constexpr std::chrono::milliseconds kRefresh{100};
constexpr std::string_view kWipe = "\r\x1b[K";

std::atomic<bool> is_bar_drawn{false};

void say(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

void Console::error(const Place& place, std::string_view cause) {
  say(format_diagnostic(place, "error", cause));
}

void Console::warning(const Place& place, std::string_view cause) {
  static std::size_t count = 0;
  if (++count <= kMostDiagnostics) say(format_diagnostic(place, "warning", cause));
  if (count == kMostDiagnostics + 1) Console().note("further warnings are not shown");
}

void Console::note(std::string_view text) const {
  if (!quiet_) say(format_diagnostic({}, "note", text));
}

Progress::Progress(const Console& console, std::size_t total)
    : shown_(!console.quiet() && total > 0 && isatty(STDERR_FILENO) != 0), total_(total) {}

void Progress::wipe() {
  if (is_bar_drawn.exchange(false)) std::ignore = write(STDERR_FILENO, kWipe.data(), kWipe.size());
}

void Progress::advance() {
  ++done_;
  if (!shown_ || Clock::now() < next_) return;
  next_ = Clock::now() + kRefresh;
  const double elapsed = std::chrono::duration<double>(Clock::now() - start_).count();
  const long left =
      std::lround(elapsed * static_cast<double>(total_ - done_) / static_cast<double>(done_));
  const std::size_t filled = kBarWidth * done_ / total_;
  is_bar_drawn = true;
  say(fmt::format("{}[{}{}] {}/{} frames, {}:{:02} left", kWipe, std::string(filled, '#'),
                  std::string(kBarWidth - filled, '-'), done_, total_, left / 60, left % 60));
}

void print(std::string_view line) { write_file("-", std::string(line) + '\n'); }

}  // namespace grasp
