#pragma once

#include <array>

#include "figure/outline.h"
#include "paint/mark.h"

// The outline of a bracket, which is the left or right half of a box. A bracket has an upright
// spine, and a hook at each end of the spine that runs sideways to a tip. The outline is a table
// so that the web page, which draws in JavaScript, can be sent the same definition.

namespace grasp {

/// A point of the outline, for a bracket of any size.
struct BracketPoint {
  double round_x;   ///< From 0 at the tips to 1 at the spine, if the corners are round.
  double square_x;  ///< The same measure, if the corners have no radius.
  double heights;   ///< 0 measures y from the top, and 1 from the bottom.
  double radii;     ///< How far the point is below that edge, in corner radii.
};

/// The upper hook, the spine and the lower hook. Each verb takes its points from kBracketPoints.
inline constexpr std::array kBracketVerbs{Outline::Verb::Move, Outline::Verb::Curve,
                                          Outline::Verb::Line, Outline::Verb::Curve};

/// Control points that lie 0.55 of the way to the corner make a hook a quarter of an ellipse.
inline constexpr std::array<BracketPoint, 8> kBracketPoints{{
    {0, 0, 0, 0},  // The upper tip.
    {0.55, 1, 0, 0},
    {1, 1, 0, 0.45},
    {1, 1, 0, 1},   // The top of the spine.
    {1, 1, 1, -1},  // The bottom of the spine.
    {1, 1, 1, -0.45},
    {0.55, 1, 1, 0},
    {0, 0, 1, 0},  // The lower tip.
}};

/// The outline that fills `rect`. `side` is LeftEdge or RightEdge.
Outline bracket_outline(Mark::Shape side, const Rect& rect, double radius);

}  // namespace grasp
