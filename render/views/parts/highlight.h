#pragma once

#include <vector>

#include "motion/morph.h"
#include "style/theme.h"
#include "trace/trace.h"

namespace grasp {

/// The shape that lies under a node to light it up.
Rect highlight_outline(LaidOut laid_out, NodeId node);
void draw_highlight(Painter& painter, const Rect& outline, Colour colour);

/// The index of the argument colour that marks a flying value, and the place that it leaves or
/// takes.
constexpr int kFlyingValueTint = 2;

/// A rounded shape in an argument's colour, drawn under one place where the argument stands.
struct Pill {
  Rect outline;
  int colour;
  double intensity;
  NodeId before = kNoNode;  ///< The subterm on the pill before the step.
  /// The subterm on the pill after the step, or kNoNode if the pill does not travel.
  NodeId after = kNoNode;
};
Rect pill_outline(LaidOut laid_out, NodeId node);
/// Adds a pill for each tint that is not folded away.
void add_pills(LaidOut laid_out, const std::vector<Tint>& tints, double intensity,
               std::vector<Pill>& pills);
void draw_pill(Painter& painter, const Pill& pill, const Theme& theme);

/// The colours in which a run ends.
const Accent& accent_of(Ending::Outcome outcome, const Theme& theme);

}  // namespace grasp
