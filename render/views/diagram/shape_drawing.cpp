#include "views/diagram/shape_drawing.h"

#include <algorithm>

#include "views/parts/drawing_items.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In ch.
constexpr double kHairline = 0.06;
constexpr double kThin = 0.1;
constexpr double kThick = 0.2;
constexpr double kCellRadius = 0.2;
constexpr double kBoxRadius = 0.45;
constexpr double kCorner = 0.45;
constexpr double kDot = 0.23;
constexpr double kHead = 0.56;
/// Half the width of an arrow's head, as a share of its length.
constexpr double kBarb = 0.44;

struct ShapeStyle {
  Colour fill;
  Colour line;
  double stroke = kThin;
};

ShapeStyle style_of(Tone tone, const Look& look) {
  const Theme& theme = look.theme;
  switch (tone) {
    case Tone::Card:
      return {theme.panel, theme.edge};
    case Tone::Waiting:
      return {theme.background, theme.redex.line};
    case Tone::Current:
      return {theme.redex.wash, theme.redex.line, kThick};
    case Tone::Value:
      return {theme.value.wash, theme.value.line, kHairline};
    case Tone::Noted:
      return {theme.argument(kFlyingValueTint).wash, theme.argument(kFlyingValueTint).line};
    case Tone::Repeated:
      return {theme.limit.wash, theme.limit.line};
    case Tone::Abandoned:
      return {theme.error.wash, theme.error.line};
    case Tone::Ghost:
      return {theme.background, look.shades.quiet(Ink::Edge)};
    case Tone::Plain:
      break;
  }
  return {theme.background, theme.comment};
}

Pen pen_of(Tone tone, const Look& look) {
  if (tone == Tone::Plain) return {look.theme.text, kThin};
  const bool is_lit = tone == Tone::Waiting || tone == Tone::Noted;
  return {style_of(tone, look).line, is_lit ? kThick : kThin};
}

Colour text_colour(const Shape& text, const Look& look) {
  return text.tone == Tone::Ghost ? look.shades.quiet(text.ink) : look.theme.ink(text.ink);
}

}  // namespace

void draw_shape(Painter& painter, const Shape& from, const Shape& to, double t, const Look& look) {
  const auto faded = painter.with_intensity(mix(from.intensity, to.intensity, t));
  const Rect rect = mix(from.rect, to.rect, t);
  if (to.inset)
    return draw_inset(painter, *to.inset, rect.centre(), look, to.ink != Ink::Data,
                      to.tone == Tone::Ghost ? 1 : 0);
  if (to.form == Shape::Form::Text) {
    return painter.draw_text({rect.x, rect.centre().y}, to.text, face_of(to.ink),
                             mix(text_colour(from, look), text_colour(to, look), t));
  }
  const ShapeStyle a = style_of(from.tone, look);
  const ShapeStyle b = style_of(to.tone, look);
  const Colour line = mix(a.line, b.line, t);
  if (to.form == Shape::Form::Slash) {
    const Point low{rect.x, rect.bottom()};
    const Point high{rect.right(), rect.y};
    return painter.draw_curve({low, low, high, high}, {line, kThin});
  }
  const double radius = to.form == Shape::Form::Circle       ? rect.height / 2
                        : to.key.owner == Key::Owner::Object ? kCellRadius
                                                             : kBoxRadius;
  painter.draw_rectangle(rect, {mix(a.fill, b.fill, t), 0, radius});
  painter.draw_rectangle(rect, {line, mix(a.stroke, b.stroke, t), radius});
}

void draw_arrow(Painter& painter, const Arrow& from, const Arrow& to, double t,
                const Polyline& path, const Look& look) {
  const double length = length_of(path);
  if (length < kDot) return;
  const auto faded = painter.with_intensity(mix(from.intensity, to.intensity, t));
  const Pen a = pen_of(from.tone, look);
  const Pen b = pen_of(to.tone, look);
  const Pen pen{mix(a.colour, b.colour, t), mix(a.stroke, b.stroke, t)};
  if (to.has_dot)
    painter.draw_rectangle(Rect{path[0].x, path[0].y}.grown(kDot, kDot), {pen.colour, 0, kDot});
  const Polyline shaft = to.has_head ? start_of(path, 1 - kHead / std::max(length, kHead)) : path;
  painter.draw_curve(rounded(shaft, kCorner), pen);
  if (!to.has_head) return;
  const Point tip = path.back();
  const Point base = shaft.back();
  const Point barb{(base.y - tip.y) * kBarb, (tip.x - base.x) * kBarb};
  painter.draw_polygon(
      {tip, {base.x + barb.x, base.y + barb.y}, {base.x - barb.x, base.y - barb.y}}, pen.colour);
}

}  // namespace grasp
