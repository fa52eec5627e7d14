#pragma once

#include <span>

#include "motion/morph.h"
#include "style/theme.h"

namespace grasp {

/// The outline of a box laid out at `rect`, which leaves a gap between rows.
Rect box_outline(const Rect& rect, const Metrics& metrics);

/// Draws one piece of a term, in ch.
void draw_pose(Painter& painter, const Pose& pose, Colour colour);
Colour colour_of(const Pose& pose, const Theme& theme);
/// Draws pieces in their syntax colours.
void draw_poses(Painter& painter, std::span<const Pose> poses, const Theme& theme);

}  // namespace grasp
