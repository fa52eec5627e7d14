#pragma once

#include <optional>

#include "cli/console.h"
#include "cli/options.h"

namespace grasp {

/// Reports how runs ended, and judges them by `--expect` and `--allow-error`.
class Verdict {
 public:
  Verdict(const Options& options, const Program& program);

  void add(const Ending& ending, std::size_t steps);
  void fail() { well_ = false; }
  Exit conclude();

 private:
  Ending ending_past_the_limit() const;

  const Options& options_;
  const Program& program_;
  std::string expected_;  ///< As `write` prints it.
  Ending last_;
  std::size_t errors_ = 0;
  bool well_ = true;
};

}  // namespace grasp
