#include <fmt/format.h>

#include <numeric>

#include "runtime/images/shapes.h"
#include "runtime/images/tables.h"

namespace grasp {
namespace {

constexpr int kMostSides = 100'000;

Value shown(const Call& call, FigureShape shape) {
  return new_image(call, boxed(std::move(shape), figure_style_of(call)));
}

Value through(const Call& call, const std::vector<Point>& points) {
  std::vector<Corner> corners;
  for (const Point at : points) corners.push_back({at});
  return shown(call, polygon_shape(corners));
}

Value oval(const Call& call, Size size) {
  if (size.width == 0 || size.height == 0) return shown(call, rectangle_shape(size));
  return shown(call, arc_shape({{}, {size.width / 2, size.height / 2}}));
}

Value circle(Call& call) { return oval(call, {2 * length_at(call, 0), 2 * length_at(call, 0)}); }
Value ellipse(Call& call) { return oval(call, size_at(call, 0)); }
Value rectangle(Call& call) { return shown(call, rectangle_shape(size_at(call, 0))); }
Value square(Call& call) {
  return shown(call, rectangle_shape({length_at(call, 0), length_at(call, 0)}));
}
Value polygon(Call& call) { return shown(call, polygon_shape(corners_at(call, 0))); }

Value wedge(Call& call) {
  const double radius = positive_at(call, 0);
  const double degrees = real_at(call, 1);
  if (degrees <= 0 || degrees >= 360) call.reject(1, "an angle between 0 and 360");
  return shown(call, arc_shape({{}, {radius, radius}, degrees}));
}

Value line(Call& call) {
  return new_image(call, boxed(line_shape({}, point_at(call, 0)), line_at(call, 2)));
}

/// The ends of two sides of one length that hang from the origin, the right one first.
std::pair<Point, Point> legs_of(const Call& call) {
  const double side = length_at(call, 0);
  const double degrees = real_at(call, 1);
  const double half = (degrees - 360 * std::floor(degrees / 360)) / 2;
  return {side * heading(half - 90), side * heading(-half - 90)};
}

Value rhombus(Call& call) {
  const auto [right, left] = legs_of(call);
  return through(call, {{}, right, right + left, left});
}

Value isosceles_triangle(Call& call) {
  const auto [right, left] = legs_of(call);
  return through(call, {{}, right, left});
}

Value right_triangle(Call& call) {
  const Size legs = size_at(call, 0);
  return through(call, {{0, -legs.height}, {}, {legs.width, 0}});
}

/// A regular polygon that stands on a side. A `stride` above 1 joins corners that far apart, to
/// make a star.
std::vector<Corner> regular_corners(double side, int count, int stride = 1) {
  std::vector<Point> points{{}};
  for (int i = 0; i + 1 < count; ++i)
    points.push_back(points.back() + side * heading(360.0 * i / count));
  std::vector<Corner> corners;
  for (std::int64_t i = 0; i < count; ++i) corners.push_back({points[i * stride % count]});
  return corners;
}

template <int Count, int ReductionRange>
Value regular(Call& call) {
  return shown(call, polygon_shape(regular_corners(length_at(call, 0), Count, ReductionRange)));
}

Value regular_polygon(Call& call) {
  const double side = length_at(call, 0);
  return shown(call, polygon_shape(regular_corners(side, whole_at(call, 1, 3, kMostSides))));
}

Value pulled_regular_polygon(Call& call) {
  const double side = length_at(call, 0);
  std::vector<Corner> corners = regular_corners(side, whole_at(call, 1, 3, kMostSides));
  for (Corner& corner : corners) {
    corner.arriving = {real_at(call, 2), real_at(call, 3)};
    corner.leaving = {corner.arriving.reach, -corner.arriving.degrees};
  }
  return shown(call, polygon_shape(corners));
}

Value star_polygon(Call& call) {
  const double side = length_at(call, 0);
  const int count = whole_at(call, 1, 3, kMostSides);
  const int stride = whole_at(call, 2, 1, count - 1);
  if (std::gcd(count, stride) != 1)
    call.reject(2, fmt::format("a step with no factor of {}", count));
  return shown(call, polygon_shape(regular_corners(side, count, stride)));
}

/// As in Racket, each radius is one pixel less than the argument.
Value radial_star(Call& call) {
  const int count = whole_at(call, 0, 2, kMostSides);
  const double radii[] = {length_at(call, 1) - 1, length_at(call, 2) - 1};
  std::vector<Point> points;
  for (int i = 0; i < 2 * count; ++i)
    points.push_back(radii[i % 2] * heading(180.0 * (i + 2) / count));
  return through(call, points);
}

/// The sides a, b and c of a triangle, and the angles that face them, where they are known.
struct Triangle {
  std::optional<double> sides[3];
  std::optional<double> angles[3];
};

/// The last three letters of the procedure's name say which arguments are sides and which are
/// angles, as in `triangle/sas`.
Triangle triangle_given(const Call& call) {
  Triangle given;
  const std::string_view kinds = call.name.substr(call.name.size() - 3);
  for (std::size_t i = 0; i < 3; ++i) {
    if (kinds[i] == 's') given.sides[i] = length_at(call, i);
    if (kinds[i] == 'a') given.angles[i] = radians(real_at(call, i));
  }
  return given;
}

/// With one side and two angles, the law of sines applies. Otherwise the law of cosines does.
Value solved_triangle(Call& call) {
  auto [sides, angles] = triangle_given(call);
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    if (sides[i] && !sides[j] && !sides[k]) {
      angles[i] = std::numbers::pi - *angles[j] - *angles[k];
      for (const std::size_t other : {j, k})
        sides[other] = *sides[i] * std::sin(*angles[other]) / std::sin(*angles[i]);
    } else if (!sides[i] && sides[j] && sides[k]) {
      sides[i] = std::sqrt(*sides[j] * *sides[j] + *sides[k] * *sides[k] -
                           2 * *sides[j] * *sides[k] * std::cos(*angles[i]));
    }
  }
  const auto [a, b, c] = std::array{*sides[0], *sides[1], *sides[2]};
  const double first = angles[0].value_or(std::acos((b * b + c * c - a * a) / (2 * b * c)));
  if (!std::isfinite(first + b + c))
    throw SchemeError(fmt::format("{} was given measures that no triangle has", call.name));
  return through(call, {{}, {c, 0}, {b * std::cos(first), b * std::sin(first)}});
}

constexpr PrimitiveSpec kShapePrimitives[] = {
    {"circle", {3, 3}, circle},
    {"ellipse", {4, 4}, ellipse},
    {"wedge", {4, 4}, wedge},
    {"rectangle", {4, 4}, rectangle},
    {"square", {3, 3}, square},
    {"rhombus", {4, 4}, rhombus},
    {"line", {3, 3}, line},
    {"polygon", {3, 3}, polygon},
    {"regular-polygon", {4, 4}, regular_polygon},
    {"pulled-regular-polygon", {6, 6}, pulled_regular_polygon},
    {"star", {3, 3}, regular<5, 2>},
    {"star-polygon", {5, 5}, star_polygon},
    {"radial-star", {5, 5}, radial_star},
    {"triangle", {3, 3}, regular<3, 1>},
    {"right-triangle", {4, 4}, right_triangle},
    {"isosceles-triangle", {4, 4}, isosceles_triangle},
    {"triangle/sss", {5, 5}, solved_triangle},
    {"triangle/ass", {5, 5}, solved_triangle},
    {"triangle/sas", {5, 5}, solved_triangle},
    {"triangle/ssa", {5, 5}, solved_triangle},
    {"triangle/aas", {5, 5}, solved_triangle},
    {"triangle/asa", {5, 5}, solved_triangle},
    {"triangle/saa", {5, 5}, solved_triangle},
};

}  // namespace

std::span<const PrimitiveSpec> shape_primitives() { return kShapePrimitives; }

}  // namespace grasp
