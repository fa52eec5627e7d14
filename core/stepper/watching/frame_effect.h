#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "trace/trace.h"

namespace grasp {

/// What a reduction does to the frames of the environment model.
struct FrameEffect {
  std::uint64_t redex = 0;  ///< The serial of the redex's Frame.
  Caption caption;          ///< Empty if the rule's own caption is to be used.
  std::optional<Anchor> read;
  /// The index of each operand that was bound to a variable, with the anchor of that binding.
  std::vector<std::pair<std::size_t, Anchor>> bound;
};

/// The effect of a redex that has just fired. The frames that it uses must be numbered already.
FrameEffect frame_effect_of(const Frame& redex, const RuleReport& report);

}  // namespace grasp
