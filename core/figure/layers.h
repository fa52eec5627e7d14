#pragma once

#include <vector>

#include "figure/figure.h"

namespace grasp {

/// One thing to do in drawing a figure.
struct Layer {
  enum class Action : std::uint8_t {
    Draw,    ///< A shape or a bitmap.
    Clip,    ///< To the figure's box,
    Unclip,  ///< until here.
  };
  Action action;
  const Figure* figure;
  Affine place;  ///< In the whole figure.
};

/// From the back to the front, for a figure that has no `why_not_drawable`. They point into it.
std::vector<Layer> layers_of(const Figure& figure);

/// A place for a layer's outline that gives the same shape as its own. For an ellipse it depends on
/// that shape alone, so that a circle has the same pixels however it is turned.
Affine settled_place(const Layer& layer);

/// The width of a layer's stroke, and its dashes and gaps, in pixels of the whole figure.
struct Dashes {
  double width;
  std::vector<double> lengths;
  double offset = 0;
};
Dashes dashes_of(const Layer& layer);

}  // namespace grasp
