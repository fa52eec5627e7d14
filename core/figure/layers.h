#pragma once

#include <vector>

#include "figure/figure.h"

namespace grasp {

/// One thing to do in drawing a figure.
struct Layer {
  enum class Action : std::uint8_t {
    Draw,    ///< Draws a shape or a bitmap.
    Clip,    ///< Starts clipping to the figure's box.
    Unclip,  ///< Ends the last Clip.
  };
  Action action;
  const Figure* figure;
  Affine place;  ///< Where the layer lies in the whole figure.
};

/// The layers of a figure, from back to front. The layers point into the figure, for which
/// `why_not_drawable` must be empty.
std::vector<Layer> layers_of(const Figure& figure);

/// A placement that gives the layer's outline the same shape as `layer.place` does. For an ellipse
/// the result depends only on that shape, so a circle has the same pixels however it is rotated.
Affine settled_place(const Layer& layer);

/// The width of a layer's stroke, and its dashes and gaps, in pixels of the whole figure.
struct Dashes {
  double width;
  std::vector<double> lengths;
  double offset = 0;
};
Dashes dashes_of(const Layer& layer);

}  // namespace grasp
