#pragma once

#include <functional>

#include "cli/console.h"
#include "cli/options/options.h"

namespace grasp {

/// Reports how runs ended, and judges them by `--expect` and `--allow-error`.
class OutcomeChecker {
 public:
  explicit OutcomeChecker(const Options& options);

  /// Passes on what the program printed, to standard error.
  void echo(const std::string& output);
  void add(const Ending& ending, std::size_t steps);
  /// Reports an error that is not the ending of a shown run.
  void add_error(const Ending& ending);
  void fail() { has_passed_ = false; }
  /// Checks `--expect`, and gives the exit code. `finish` is called for the last run's real ending
  /// if a step limit stopped that run.
  Exit conclude(const std::function<Ending()>& finish);

 private:
  const Options& options_;
  bool mid_line_ = false;  ///< Whether the echo has left a line unfinished.
  std::string expected_;   ///< The value of `--expect`, as `write` prints it.
  Ending last_;
  std::size_t errors_ = 0;
  bool has_passed_ = true;
};

}  // namespace grasp
