#include "paint/cairo_marks.h"

#include <numbers>
#include <stdexcept>

#include "paint/bracket.h"
#include "paint/cairo_figure.h"

namespace grasp {
namespace {

constexpr double kQuarter = std::numbers::pi / 2;

void add_rectangle(cairo_t* cairo, const Rect& rect, double radius) {
  radius = std::min({radius, rect.width / 2, rect.height / 2});
  if (radius <= 0) return cairo_rectangle(cairo, rect.x, rect.y, rect.width, rect.height);
  cairo_arc(cairo, rect.right() - radius, rect.y + radius, radius, -kQuarter, 0);
  cairo_arc(cairo, rect.right() - radius, rect.bottom() - radius, radius, 0, kQuarter);
  cairo_arc(cairo, rect.x + radius, rect.bottom() - radius, radius, kQuarter, 2 * kQuarter);
  cairo_arc(cairo, rect.x + radius, rect.y + radius, radius, 2 * kQuarter, 3 * kQuarter);
  cairo_close_path(cairo);
}

void add_points(cairo_t* cairo, const Mark& mark) {
  const std::vector<Point>& p = mark.points;
  cairo_move_to(cairo, p[0].x, p[0].y);
  if (mark.shape == Mark::Shape::Polygon) {
    for (const Point corner : p) cairo_line_to(cairo, corner.x, corner.y);
    return cairo_close_path(cairo);
  }
  for (std::size_t i = 1; i + 2 < p.size(); i += 3) {
    cairo_curve_to(cairo, p[i].x, p[i].y, p[i + 1].x, p[i + 1].y, p[i + 2].x, p[i + 2].y);
  }
}

void add_text(cairo_t* cairo, const Mark& mark) {
  const Rect& ch = mark.rect;
  for (const auto& [outline, at] : mark.shaped->glyphs) {
    add_outline(cairo, *outline, {ch.x + at.x * ch.width, ch.y + at.y * ch.height}, ch.size());
  }
}

}  // namespace

SurfacePtr surface_on(Image& image) {
  return SurfacePtr(cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32, image.width,
      image.height, image.width * 4));
}

void check_memory(cairo_status_t status) {
  if (status == CAIRO_STATUS_NO_MEMORY) throw std::bad_alloc();
}

void check_status(cairo_status_t status) {
  check_memory(status);
  if (status != CAIRO_STATUS_SUCCESS)
    throw std::runtime_error(std::string("Cairo failed: ") + cairo_status_to_string(status));
}

void set_colour(cairo_t* cairo, Colour colour) {
  cairo_set_source_rgba(cairo, colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0,
                        colour.alpha / 255.0);
}

void add_outline(cairo_t* cairo, const Outline& outline, Point at, Size ch) {
  const Point* next = outline.points.data();
  const auto take = [&] {
    const Point point = *next++;
    return Point{at.x + point.x * ch.width, at.y + point.y * ch.height};
  };
  for (const Outline::Verb verb : outline.verbs) {
    if (verb == Outline::Verb::Close) {
      cairo_close_path(cairo);
      continue;
    }
    const Point a = take();
    if (verb == Outline::Verb::Move) cairo_move_to(cairo, a.x, a.y);
    if (verb == Outline::Verb::Line) cairo_line_to(cairo, a.x, a.y);
    if (verb != Outline::Verb::Curve) continue;
    const Point b = take();
    const Point c = take();
    cairo_curve_to(cairo, a.x, a.y, b.x, b.y, c.x, c.y);
  }
}

void draw_mark(cairo_t* cairo, const Mark& mark) {
  switch (mark.shape) {
    case Mark::Shape::Figure:
      return draw_figure_mark(cairo, mark);
    case Mark::Shape::Text:
      add_text(cairo, mark);
      break;
    case Mark::Shape::LeftEdge:
    case Mark::Shape::RightEdge:
      add_outline(cairo, bracket_outline(mark.shape, mark.rect, mark.radius), {0, 0}, {1, 1});
      break;
    case Mark::Shape::Rectangle:
      add_rectangle(cairo, mark.rect, mark.radius);
      break;
    case Mark::Shape::Polygon:
    case Mark::Shape::Curve:
      add_points(cairo, mark);
  }
  set_colour(cairo, mark.colour);
  if (mark.stroke > 0) {
    cairo_set_line_width(cairo, mark.stroke);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cairo);
  } else {
    cairo_fill(cairo);
  }
}

}  // namespace grasp
