#pragma once

#include <string>
#include <vector>

#include "reduce/machine.h"
#include "reduce/settings.h"

namespace grasp {

/// How the machine's next redex is to appear.
struct Cue {
  std::string_view rule;
  bool opaque = false;  ///< A call that runs to its value in one step.
  bool hidden = false;  ///< It merges into a neighbour.
};

/// Applies a Direction to one run, redex by redex.
class Director {
 public:
  explicit Director(const Direction& direction) : direction_(direction) {}

  Cue cue(const Machine& machine) const;
  /// Notes that the redex is about to fire.
  void take(const Machine& machine, const Cue& cue);

 private:
  const Direction& direction_;
  std::size_t waiting_ = 0;  ///< Frames that have waited for a call to return.
};

/// Every rule and group that `--skip` takes, sorted.
std::vector<std::string> skippable_names();

}  // namespace grasp
