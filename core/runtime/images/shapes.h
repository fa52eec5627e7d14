#pragma once

#include <vector>

#include "runtime/images/image_arguments.h"

namespace grasp {

/// A corner of a polygon, and how the sides that meet there curve away from it.
struct Corner {
  /// How far a side's handle reaches, as a share of the side, and by how many degrees it turns.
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
/// From eight arguments in a row: for each end its place, its angle and its pull.
FigureShape curve_at(const Call& call, std::size_t index);
/// The box around a curve's own points, and not around its handles.
Rect curve_bounds(const FigureShape& curve);

/// With the shape where it is, and no size.
Figure painted(FigureShape shape, const FigureStyle& style);
/// With the shape moved into a box that just holds it.
Figure boxed(FigureShape shape, const FigureStyle& style);

}  // namespace grasp
