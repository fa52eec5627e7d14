#include "paint/bracket.h"

#include <algorithm>
#include <cassert>

namespace grasp {

Outline bracket_outline(Mark::Shape side, const Rect& rect, double radius) {
  assert(side == Mark::Shape::LeftEdge || side == Mark::Shape::RightEdge);
  const bool is_left = side == Mark::Shape::LeftEdge;
  const double spine = is_left ? rect.x : rect.right();
  const double tip = is_left ? rect.right() : rect.x;
  radius = std::min(radius, rect.height / 2);
  Outline outline{.verbs = {kBracketVerbs.begin(), kBracketVerbs.end()}};
  outline.points.reserve(kBracketPoints.size());
  for (const BracketPoint& point : kBracketPoints) {
    outline.points.push_back({mix(tip, spine, radius > 0 ? point.round_x : point.square_x),
                              rect.y + rect.height * point.heights + radius * point.radii});
  }
  return outline;
}

}  // namespace grasp
