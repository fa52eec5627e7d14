#include "paint/painter.h"

#include <cmath>

namespace grasp {
namespace {

/// How far an edge's hooks reach, in ch.
constexpr double kHook = 0.42;

}  // namespace

Colour mix(Colour from, Colour to, double t) {
  const auto channel = [t](int a, int b) {
    return static_cast<std::uint8_t>(std::lround(mix(a, b, t)));
  };
  return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
          channel(from.alpha, to.alpha)};
}

void Painter::draw_text(Point at, std::string_view text, Face face, Colour colour) {
  emit({.face = face, .colour = colour, .rect = {at.x, at.y, 1, 1}, .text = std::string(text)});
}

void Painter::draw_box(const Rect& rect, const Pen& pen) {
  const double hook = metrics().is_grid ? 1 : std::min(kHook, rect.width / 2);
  Mark edge{.shape = Mark::Shape::LeftEdge,
            .colour = pen.colour,
            .rect = {rect.x, rect.y, hook, rect.height},
            .radius = pen.radius,
            .stroke = pen.stroke};
  emit(edge);
  edge.shape = Mark::Shape::RightEdge;
  edge.rect.x = rect.right() - hook;
  emit(edge);
}

void Painter::draw_rectangle(const Rect& rect, const Pen& pen) {
  emit({.shape = Mark::Shape::Rectangle,
        .colour = pen.colour,
        .rect = rect,
        .radius = pen.radius,
        .stroke = pen.stroke});
}

void Painter::draw_polygon(std::vector<Point> corners, Colour colour) {
  emit({.shape = Mark::Shape::Polygon, .colour = colour, .points = std::move(corners)});
}

void Painter::draw_curve(std::vector<Point> points, const Pen& pen) {
  emit({.shape = Mark::Shape::Curve,
        .colour = pen.colour,
        .stroke = pen.stroke,
        .points = std::move(points)});
}

void Painter::draw_figure(const FigurePtr& figure, const Rect& rect, double degrees) {
  const Size size = figure->size;
  if (size.width * size.height == 0 || std::abs(rect.width * rect.height) < 1e-6) return;
  const Affine place = Affine::shift(rect.centre()) * Affine::turn(degrees) *
                       Affine::shift({-rect.width / 2, -rect.height / 2});
  const std::array<Point, 4> corners = corners_of(rect.size(), place);
  // The stroke is not drawn. It widens the mark's bounds for outlines that straddle the figure's
  // box.
  const double pixel =
      std::max(std::abs(rect.width) / size.width, std::abs(rect.height) / size.height);
  emit({.shape = Mark::Shape::Figure,
        .stroke = 3 * pixel,
        .points = {corners.begin(), corners.end()},
        .figure = figure});
}

Painter::Scope Painter::translate(double x, double y) {
  Context next = context_;
  next.origin = {next.origin.x + x * next.stretch.x, next.origin.y + y * next.stretch.y};
  return {context_, next};
}

Painter::Scope Painter::with_stretch(double horizontal, double vertical) {
  Context next = context_;
  next.stretch = {next.stretch.x * horizontal, next.stretch.y * vertical};
  return {context_, next};
}

Painter::Scope Painter::with_intensity(double intensity) {
  Context next = context_;
  next.intensity *= intensity;
  return {context_, next};
}

Rect Painter::to_device(const Rect& rect) const {
  const auto [origin, stretch] = std::pair(context_.origin, context_.stretch);
  return {origin.x + rect.x * stretch.x, origin.y + rect.y * stretch.y, rect.width * stretch.x,
          rect.height * stretch.y};
}

void Painter::emit(Mark mark) {
  mark.colour.alpha =
      static_cast<std::uint8_t>(std::lround(mark.colour.alpha * context_.intensity));
  const double scale = std::min(context_.stretch.x, context_.stretch.y);
  if (mark.colour.alpha == 0 || scale < 1e-3) return;
  mark.rect = to_device(mark.rect);
  mark.radius *= scale;
  mark.stroke *= scale;
  for (Point& point : mark.points) {
    const Rect moved = to_device({point.x, point.y});
    point = {moved.x, moved.y};
  }
  paint(std::move(mark));
}

}  // namespace grasp
