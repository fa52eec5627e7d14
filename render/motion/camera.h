#pragma once

#include <span>
#include <vector>

#include "paint/geometry.h"

namespace grasp {

/// What the camera must see of one state, in ch.
struct Subject {
  Rect focus;
  Size whole;
};

/// The camera's limits. A scale is device units to a ch.
struct Lens {
  Size window;
  double distant;  ///< It zooms out this far to see more than the focus,
  double close;    ///< and no further in than this.
};

/// The part of the layout that fills the window at each state. Each holds its focus, and so does
/// any mix of two neighbours hold the mix of their foci, so a morph never loses the redex.
std::vector<Rect> plan_views(std::span<const Subject> subjects, const Lens& lens);

/// The most that the scale changes in one step, as a ratio.
constexpr double kFastestZoom = 1.12;

}  // namespace grasp
