#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "syntax/source.h"

namespace grasp {

/// All that is said on standard error.
class Console {
 public:
  /// Of each kind. No one reads more, and finding each one's line takes a pass over its file.
  static constexpr std::size_t kMostDiagnostics = 100;

  explicit Console(bool quiet = false) : quiet_(quiet) {}

  static void error(const Place& place, std::string_view cause);
  static void warning(const Place& place, std::string_view cause);
  void note(std::string_view text) const;
  bool quiet() const { return quiet_; }

 private:
  bool quiet_;
};

/// A bar with the time left, shown only on a terminal and wiped when it is destroyed.
class Progress {
 public:
  Progress(const Console& console, std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { wipe(); }

  void advance();
  /// Takes any bar off the terminal. A signal's handler may call it.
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
