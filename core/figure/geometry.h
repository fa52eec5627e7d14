#pragma once

#include <algorithm>
#include <cmath>

#include "figure/image.h"

namespace grasp {

struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

struct Size {
  double width = 0;
  double height = 0;
  bool operator==(const Size&) const = default;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  double right() const { return x + width; }
  double bottom() const { return y + height; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  Size size() const { return {width, height}; }
  Rect moved(double dx, double dy) const { return {x + dx, y + dy, width, height}; }
  Rect grown(double dx, double dy) const {
    return {x - dx, y - dy, width + 2 * dx, height + 2 * dy};
  }
  bool overlaps(const Rect& other) const {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
  bool contains(const Rect& other) const {
    return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
  }
  bool operator==(const Rect&) const = default;
};

inline Rect united(const Rect& a, const Rect& b) {
  const double x = std::min(a.x, b.x);
  const double y = std::min(a.y, b.y);
  return {x, y, std::max(a.right(), b.right()) - x, std::max(a.bottom(), b.bottom()) - y};
}

inline double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

inline Size larger(Size a, Size b) {
  return {std::max(a.width, b.width), std::max(a.height, b.height)};
}

inline bool fits(Size content, Size room) {
  constexpr double kRounding = 1e-6;
  return content.width <= room.width + kRounding && content.height <= room.height + kRounding;
}

/// The factor at which `content` just fits in `room`.
inline double fitting_scale(Size content, Size room) {
  return std::min(room.width / std::max(content.width, 1e-9),
                  room.height / std::max(content.height, 1e-9));
}

/// Linear interpolation. The result is exact at both ends and when the ends are equal, so that
/// still things do not shimmer.
inline double mix(double from, double to, double t) { return t >= 1 ? to : from + (to - from) * t; }
inline Point mix(Point from, Point to, double t) {
  return {mix(from.x, to.x, t), mix(from.y, to.y, t)};
}
inline Size mix(Size from, Size to, double t) {
  return {mix(from.width, to.width, t), mix(from.height, to.height, t)};
}
inline Rect mix(const Rect& from, const Rect& to, double t) {
  return {mix(from.x, to.x, t), mix(from.y, to.y, t), mix(from.width, to.width, t),
          mix(from.height, to.height, t)};
}
Colour mix(Colour from, Colour to, double t);

}  // namespace grasp
