#include "figure/polygon.h"

#include <algorithm>

namespace grasp {
namespace {

/// Positive if the point is on the inner side of a polygon's edge, and 0 within rounding of it.
double inwardness(Point point, std::span<const Point> convex, std::size_t edge) {
  constexpr double kRounding = 1e-7;
  const Point from = convex[edge];
  const double side = cross(convex[(edge + 1) % convex.size()] - from, point - from);
  return std::abs(side) < kRounding ? 0 : side;
}

Point along_curve(Point start, const Point* rest, double t) {
  const Point middle = mix(rest[0], rest[1], t);
  return mix(mix(mix(start, rest[0], t), middle, t), mix(middle, mix(rest[1], rest[2], t), t), t);
}

}  // namespace

Polygon polygon_through(std::span<const Point> corners) {
  Polygon polygon(corners.begin(), corners.end());
  double area = 0;
  for (std::size_t i = 0; i < corners.size(); ++i)
    area += cross(corners[i], corners[(i + 1) % corners.size()]);
  if (area < 0) std::ranges::reverse(polygon);
  return polygon;
}

Polygon flattened(const Outline& outline, const Affine& place) {
  constexpr int kChords = 12;
  std::vector<Point> corners;
  const Point* next = outline.points.data();
  for (const Outline::Verb verb : outline.verbs) {
    if (verb == Outline::Verb::Curve) {
      for (int i = 1; i <= kChords; ++i)
        corners.push_back(place(along_curve(next[-1], next, 1.0 * i / kChords)));
    } else if (verb != Outline::Verb::Close) {
      corners.push_back(place(*next));
    }
    next += point_count(verb);
  }
  return polygon_through(corners);
}

// Sutherland and Hodgman's method: each edge in turn cuts off what lies outside it.
Polygon part_within(Polygon polygon, std::span<const Point> convex) {
  if (convex.size() < 3) return {};
  Polygon kept;
  for (std::size_t edge = 0; edge < convex.size(); ++edge) {
    kept.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point from = polygon[i];
      const Point to = polygon[(i + 1) % polygon.size()];
      const double start = inwardness(from, convex, edge);
      const double end = inwardness(to, convex, edge);
      if (start >= 0) kept.push_back(from);
      if (start * end < 0) kept.push_back(mix(from, to, start / (start - end)));
    }
    polygon.swap(kept);
  }
  return polygon.size() < 3 ? Polygon{} : polygon;
}

bool is_within(Point point, std::span<const Point> convex) {
  for (std::size_t edge = 0; edge < convex.size(); ++edge) {
    if (inwardness(point, convex, edge) < 0) return false;
  }
  return true;
}

}  // namespace grasp
