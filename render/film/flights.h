#pragma once

#include <span>

#include "film/framing/shot.h"

namespace grasp {

struct PlacedView {
  const View* view;
  Placement placement;
};

/// Draws the values that are on their way from one of a run's views to another.
void draw_flights(Painter& painter, const Moment& moment, const Run& run,
                  std::span<const PlacedView> views, const Look& look);

}  // namespace grasp
