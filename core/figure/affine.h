#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include "figure/geometry.h"

namespace grasp {

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(double factor, Point p) { return {factor * p.x, factor * p.y}; }

inline double radians(double degrees) { return degrees * std::numbers::pi / 180; }

/// An affine map of the plane, given by the images of the two unit vectors and of the origin. y
/// grows downwards.
struct Affine {
  Point across{1, 0};
  Point down{0, 1};
  Point origin;

  static Affine shift(Point by) { return {.origin = by}; }
  static Affine stretch(double x, double y) { return {{x, 0}, {0, y}}; }
  /// A rotation, anticlockwise on the screen. Right angles are exact.
  static Affine turn(double degrees) {
    const bool is_square = std::fmod(degrees, 90) == 0;
    const auto tidy = [&](double ratio) { return is_square ? std::round(ratio) : ratio; };
    const double angle = radians(std::fmod(degrees, 360));
    const double sine = tidy(std::sin(angle));
    const double cosine = tidy(std::cos(angle));
    return {{cosine, -sine}, {sine, cosine}};
  }

  Affine linear() const { return {across, down}; }
  /// The factor by which the map lengthens a line, averaged over the two axes.
  double zoom() const { return (distance(across, {}) + distance(down, {})) / 2; }
  double determinant() const { return across.x * down.y - across.y * down.x; }

  Point operator()(Point p) const { return origin + (p.x * across + p.y * down); }
  /// The map that applies `inner` first, and then this map.
  Affine operator*(const Affine& inner) const {
    return {linear()(inner.across), linear()(inner.down), (*this)(inner.origin)};
  }
  bool operator==(const Affine&) const = default;
};

/// The unit vector at an angle, anticlockwise from the right.
inline Point heading(double degrees) { return Affine::turn(degrees).across; }

/// The corners of a box at the origin after the map, clockwise from its top left corner.
inline std::array<Point, 4> corners_of(Size box, const Affine& map) {
  return {map({0, 0}), map({box.width, 0}), map({box.width, box.height}), map({0, box.height})};
}

}  // namespace grasp
