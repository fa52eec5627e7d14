#include "runtime/images/shapes.h"

#include "figure/extent.h"
#include "runtime/library_records.h"

namespace grasp {
namespace {

using Verb = Outline::Verb;

Point handle_of(Point end, Point other, Corner::Pull pull) {
  return end + pull.reach * Affine::turn(-pull.degrees)(other - end);
}

}  // namespace

std::vector<Corner> corners_at(const Call& call, std::size_t index) {
  constexpr std::string_view kExpected = "a list of at least three posns or pulled points";
  std::vector<Corner> corners;
  for (Value item : elements_of(call[index]).value_or(std::vector<Value>{})) {
    if (const Record* pulled = as_record(item, LibraryRecord::PulledPoint)) {
      const auto field = [&](std::size_t i) { return to_double(pulled->items()[i]); };
      corners.push_back({{field(2), field(3)}, {field(0), field(1)}, {field(4), field(5)}});
    } else if (const std::optional<Point> at = posn_in(item)) {
      corners.push_back({*at});
    } else {
      call.reject(index, kExpected);
    }
  }
  if (corners.size() < 3) call.reject(index, kExpected);
  return corners;
}

FigureShape polygon_shape(const std::vector<Corner>& corners) {
  FigureShape shape;
  shape.outline.add(Verb::Move, {corners[0].at});
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Corner& from = corners[i];
    const Corner& to = corners[(i + 1) % corners.size()];
    shape.corners.push_back(from.at);
    if (from.leaving.reach != 0 || to.arriving.reach != 0) {
      shape.outline.add(Verb::Curve, {handle_of(from.at, to.at, from.leaving),
                                      handle_of(to.at, from.at, to.arriving), to.at});
    } else if (i + 1 < corners.size()) {
      shape.outline.add(Verb::Line, {to.at});
    }
  }
  shape.outline.add(Verb::Close);
  return shape;
}

FigureShape rectangle_shape(Size size) {
  std::vector<Corner> corners;
  for (const Point at : corners_of(size, {})) corners.push_back({at});
  return polygon_shape(corners);
}

FigureShape arc_shape(const Arc& arc) {
  const auto radius = [&](double degrees) {
    return Affine::stretch(arc.radii.width, arc.radii.height)(heading(degrees));
  };
  const bool is_wedge = arc.degrees < 360;
  FigureShape shape{.arc = arc};
  shape.outline.add(Verb::Move, {arc.centre + radius(0)});
  // A cubic is close enough for up to a quarter.
  for (double start = 0; start < arc.degrees; start += 90) {
    const double end = std::min(start + 90, arc.degrees);
    const double reach = 4 * std::tan(radians(end - start) / 4) / 3;
    const Point from = arc.centre + radius(start);
    const Point to = arc.centre + radius(end);
    shape.outline.add(Verb::Curve,
                      {from + reach * radius(start + 90), to - reach * radius(end + 90), to});
  }
  if (is_wedge) {
    shape.corners = {arc.centre, arc.centre + radius(0), arc.centre + radius(arc.degrees)};
    shape.outline.add(Verb::Line, {arc.centre});
  }
  shape.outline.add(Verb::Close);
  return shape;
}

FigureShape line_shape(Point from, Point to) {
  return {{{Verb::Move, Verb::Line}, {from, to}}, {from, to}, std::nullopt, 1};
}

FigureShape curve_at(const Call& call, std::size_t index) {
  const Point from = point_at(call, index);
  const Point to = point_at(call, index + 4);
  const auto handle = [&](std::size_t at) {
    const Point way = heading(real_at(call, at));
    return real_at(call, at + 1) * distance(from, to) * way;
  };
  FigureShape shape = line_shape(from, to);
  shape.outline = {{Verb::Move, Verb::Curve},
                   {from, from + handle(index + 2), to - handle(index + 6), to}};
  return shape;
}

Rect curve_bounds(const FigureShape& curve) {
  constexpr int kSamples = 128;
  const std::vector<Point>& p = curve.outline.points;
  Rect bounds{p[0].x, p[0].y};
  for (int i = 1; i <= kSamples; ++i) {
    const double t = 1.0 * i / kSamples;
    const Point middle = mix(p[1], p[2], t);
    const Point at = mix(mix(mix(p[0], p[1], t), middle, t), mix(middle, mix(p[2], p[3], t), t), t);
    bounds = united(bounds, {at.x, at.y});
  }
  return bounds;
}

Figure painted(FigureShape shape, const FigureStyle& style) {
  Figure figure;
  figure.shape = std::make_shared<const FigureShape>(std::move(shape));
  figure.colour = style.colour;
  figure.stroke = style.stroke;
  return figure;
}

Figure boxed(FigureShape shape, const FigureStyle& style) {
  const Rect box = extent_of(shape);
  const Point corner{box.x, box.y};
  for (Point& point : shape.outline.points) point = point - corner;
  for (Point& point : shape.corners) point = point - corner;
  if (shape.arc) shape.arc->centre = shape.arc->centre - corner;
  Figure figure = painted(std::move(shape), style);
  figure.size = box.size();
  figure.baseline = box.height;
  return figure;
}

}  // namespace grasp
