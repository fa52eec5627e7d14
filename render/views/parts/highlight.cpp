#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In ch.
constexpr double kHighlightRadius = 0.5;
constexpr double kPillStroke = 0.085;

}  // namespace

Rect highlight_outline(const Rect& rect, const Node& node) {
  if (node.kind == Kind::List && node.text.size() == 1) return rect.grown(0, -0.15);
  return rect.grown(0.36, node.is_compound() ? -0.05 : -0.2);
}

void draw_highlight(Painter& painter, const Rect& outline, Colour colour) {
  painter.draw_rectangle(outline, {.colour = colour, .radius = kHighlightRadius});
}

/// Around a list it follows the box, whose edges then take its colour.
Rect pill_outline(const Rect& rect, const Node& node) {
  if (node.kind == Kind::List) return rect.grown(0, -0.15);
  if (node.kind == Kind::Prefixed && node.size > 3) return rect.grown(0.05, -0.15).moved(-0.05, 0);
  return rect.grown(0.28, -0.42);
}

void add_pills(LaidOut laid_out, const std::vector<Tint>& tints, double intensity,
               std::vector<Pill>& pills) {
  for (const auto& [node, colour] : tints) {
    if (laid_out.layout.folded[node] || intensity == 0) continue;
    pills.push_back(
        {pill_outline(laid_out.layout.rects[node], laid_out.term[node]), colour, intensity, node});
  }
}

void draw_pill(Painter& painter, const Pill& pill, const Theme& theme) {
  const auto faded = painter.with_intensity(pill.intensity);
  const Accent& accent = theme.argument(pill.colour);
  painter.draw_rectangle(pill.outline, {accent.wash, 0, kHighlightRadius});
  painter.draw_rectangle(pill.outline, {accent.line, kPillStroke, kHighlightRadius});
}

const Accent& accent_of(Ending::Outcome outcome, const Theme& theme) {
  if (outcome == Ending::Outcome::Value) return theme.value;
  return outcome == Ending::Outcome::Error ? theme.error : theme.limit;
}

}  // namespace grasp
