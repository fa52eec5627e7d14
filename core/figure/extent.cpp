#include "figure/extent.h"

#include <map>
#include <span>
#include <tuple>

namespace grasp {
namespace {

Rect box_around(std::span<const Point> points) {
  Point least = points[0];
  Point most = points[0];
  for (const Point point : points) {
    least = {std::min(least.x, point.x), std::min(least.y, point.y)};
    most = {std::max(most.x, point.x), std::max(most.y, point.y)};
  }
  return {least.x, least.y, most.x - least.x, most.y - least.y};
}

Rect common_part(const Rect& a, const Rect& b) {
  const double x = std::max(a.x, b.x);
  const double y = std::max(a.y, b.y);
  return {x, y, std::max(std::min(a.right(), b.right()) - x, 0.0),
          std::max(std::min(a.bottom(), b.bottom()) - y, 0.0)};
}

/// Adds the leftmost, rightmost, highest and lowest points of the ellipse that lie on the arc.
void add_extremes(const Arc& arc, const Affine& map, std::vector<Point>& points) {
  const Point right = arc.radii.width * map.across;
  const Point up = -arc.radii.height * map.down;
  for (const double turning : {std::atan2(up.x, right.x), std::atan2(up.y, right.y)}) {
    for (const double half_turns : {0, 1, 2}) {
      const double angle = turning + half_turns * std::numbers::pi;
      if (angle >= 0 && angle <= radians(arc.degrees))
        points.push_back(map(arc.centre) + (std::cos(angle) * right + std::sin(angle) * up));
    }
  }
}

/// A figure with the linear part of its map. The translation is left out, since it only moves the
/// box.
struct OrientedFigure {
  const Figure* figure;
  Affine map;

  OrientedFigure towards(const Placed& part) const {
    return {part.figure.get(), (map * part.place).linear()};
  }
  auto key() const {
    return std::tuple(figure, map.across.x, map.across.y, map.down.x, map.down.y);
  }
  bool operator<(const OrientedFigure& other) const { return key() < other.key(); }
};

/// The box around a figure, given the boxes of its parts in `known`.
Rect box_of(const OrientedFigure& whole, const std::map<OrientedFigure, Rect>& known) {
  const Figure& figure = *whole.figure;
  if (figure.shape) return extent_of(*figure.shape, whole.map);
  const Rect own = box_around(corners_of(figure.size, whole.map));
  std::optional<Rect> box;
  for (const Placed& part : figure.parts) {
    const Point at = whole.map(part.place.origin);
    const Rect inner = known.at(whole.towards(part)).moved(at.x, at.y);
    box = box ? united(*box, inner) : inner;
  }
  return box && figure.clips ? common_part(own, *box) : box.value_or(own);
}

}  // namespace

Rect extent_of(const FigureShape& shape, const Affine& map) {
  std::vector<Point> points;
  for (const Point corner : shape.corners) points.push_back(map(corner));
  if (shape.arc) add_extremes(*shape.arc, map, points);
  const Rect box = points.empty() ? Rect{} : box_around(points);
  return {box.x, box.y, box.width + shape.slack, box.height + shape.slack};
}

std::optional<Rect> extent_of(const Figure& figure, const Affine& map, std::size_t& work,
                              std::size_t most) {
  const OrientedFigure whole{&figure, map.linear()};
  std::map<OrientedFigure, Rect> known;
  for (std::vector<OrientedFigure> pending{whole}; !pending.empty();) {
    if (++work > most) return std::nullopt;
    const OrientedFigure next = pending.back();
    const std::size_t waiting = pending.size();
    for (const Placed& part : next.figure->parts) {
      if (!known.contains(next.towards(part))) pending.push_back(next.towards(part));
    }
    if (pending.size() > waiting) continue;
    known.emplace(next, box_of(next, known));
    pending.pop_back();
  }
  return known.at(whole).moved(map.origin.x, map.origin.y);
}

}  // namespace grasp
