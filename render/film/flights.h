#pragma once

#include <span>

#include "views/view.h"

namespace grasp {

/// Draws the values that are on their way from one of a run's views to another.
void draw_flights(Painter& painter, const Moment& moment, const Run& run,
                  std::span<const View* const> views, const Look& look);

}  // namespace grasp
