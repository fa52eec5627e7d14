#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "syntax/source.h"

namespace grasp {

/// Writes errors, warnings and notes to standard error.
class Console {
 public:
  /// The most errors, and the most warnings, that are shown. No one reads more, and finding the
  /// line of each takes a pass over its file.
  static constexpr std::size_t kMostDiagnostics = 100;

  explicit Console(bool quiet = false) : quiet_(quiet) {}

  static void error(const Place& place, std::string_view cause);
  static void warning(const Place& place, std::string_view cause);
  void note(std::string_view text) const;
  bool quiet() const { return quiet_; }

 private:
  bool quiet_;
};

/// A progress bar with the time left. The bar is shown only on a terminal.
class Progress {
 public:
  Progress(const Console& console, std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { wipe(); }

  void advance();
  /// Takes the bar off the terminal. Safe to call in a signal handler.
  static void wipe();

 private:
  using Clock = std::chrono::steady_clock;
  bool shown_;
  std::size_t total_;
  std::size_t done_ = 0;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_ = start_;
};

/// Writes a line to standard output. Throws OutputError.
void print(std::string_view line);

}  // namespace grasp
