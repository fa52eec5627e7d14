#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "trace/trace.h"

namespace grasp {

/// What a reduction does to the frames.
struct FrameEffect {
  std::uint64_t redex = 0;  ///< Its serial.
  Caption caption;          ///< Empty if the rule's own serves.
  std::optional<Anchor> read;
  /// Each operand, by its index, that a binding takes.
  std::vector<std::pair<std::size_t, Anchor>> bound;
};

/// For a redex that has just fired. Its frames must have their numbers.
FrameEffect frame_effect_of(const Frame& redex, const RuleReport& report);

}  // namespace grasp
