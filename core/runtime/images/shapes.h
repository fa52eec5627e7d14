#pragma once

#include <vector>

#include "runtime/images/image_arguments.h"

namespace grasp {

/// A corner of a polygon, and how the sides that meet there curve away from it.
struct Corner {
  /// A Bézier handle: its length as a fraction of the side, and its angle from the side.
  struct Pull {
    double reach = 0;
    double degrees = 0;
  };
  Point at;
  Pull arriving;
  Pull leaving;
};

/// A list of at least three posns or pulled points.
std::vector<Corner> corners_at(const Call& call, std::size_t index);

FigureShape polygon_shape(const std::vector<Corner>& corners);
FigureShape rectangle_shape(Size size);
/// A whole ellipse, or a wedge of one.
FigureShape arc_shape(const Arc& arc);
FigureShape line_shape(Point from, Point to);
/// A curve from eight consecutive arguments: x, y, angle and pull for each end.
FigureShape curve_at(const Call& call, std::size_t index);
/// The box around a curve's own points, and not around its handles.
Rect curve_bounds(const FigureShape& curve);

/// A figure that has the shape at its own coordinates, and has no size.
Figure painted(FigureShape shape, const FigureStyle& style);
/// A figure that has the shape moved into a box that just holds it.
Figure boxed(FigureShape shape, const FigureStyle& style);

}  // namespace grasp
