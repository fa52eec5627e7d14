#pragma once

#include <cstdint>
#include <initializer_list>
#include <vector>

#include "figure/geometry.h"

namespace grasp {

/// Contours of lines and cubic curves.
struct Outline {
  enum class Verb : std::uint8_t { Move, Line, Curve, Close };
  std::vector<Verb> verbs;
  std::vector<Point> points;
  Rect ink;  ///< The box around the ink. Set only for a glyph.

  void add(Verb verb, std::initializer_list<Point> more = {}) {
    verbs.push_back(verb);
    points.insert(points.end(), more);
  }
  bool operator==(const Outline&) const = default;
};

/// How many points a verb takes.
constexpr int point_count(Outline::Verb verb) {
  return verb == Outline::Verb::Curve ? 3 : verb == Outline::Verb::Close ? 0 : 1;
}

}  // namespace grasp
