#pragma once

#include <vector>

#include "figure/geometry.h"

namespace grasp {

// Lines of straight segments.

using Polyline = std::vector<Point>;

double length_of(const Polyline& line);
/// The first part of a line, as a share of its length.
Polyline start_of(const Polyline& line, double share);
/// Interpolates between two lines, which need not have the same number of corners.
Polyline mix(const Polyline& from, const Polyline& to, double t);
/// A line with its corners rounded, as a start and three points for each cubic segment.
std::vector<Point> rounded(const Polyline& line, double radius);
/// A line without the points at which it goes straight on.
Polyline simplified(const Polyline& line);

}  // namespace grasp
