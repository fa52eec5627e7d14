#pragma once

#include <span>
#include <vector>

#include "figure/affine.h"
#include "figure/outline.h"

namespace grasp {

/// Corners that run clockwise on the screen.
using Polygon = std::vector<Point>;

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
/// Positive if `b` points clockwise of `a` on the screen.
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

/// Makes a polygon from corners that run in either direction.
Polygon polygon_through(std::span<const Point> corners);
/// The polygon of a one-contour outline under `place`. Each curve becomes a few chords.
Polygon flattened(const Outline& outline, const Affine& place);
/// The part of a polygon that lies within a convex one.
Polygon part_within(Polygon polygon, std::span<const Point> convex);
/// Whether a point lies within a convex polygon, or on its edge.
bool is_within(Point point, std::span<const Point> convex);

}  // namespace grasp
