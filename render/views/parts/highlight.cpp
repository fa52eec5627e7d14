#include "views/parts/highlight.h"

#include "views/parts/boxes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kHighlightRadius = 0.5;
constexpr double kPillStroke = 0.085;

}  // namespace

Rect highlight_outline(LaidOut laid_out, NodeId id) {
  const Node& node = laid_out.term[id];
  const Rect& rect = laid_out.layout.rects[id];
  if (node.kind == Kind::List && node.text.size() == 1 && !node.is_value) return box_outline(rect);
  return rect.grown(0.36, laid_out.term[laid_out.term.unmarked(id)].size > 1 ? 0 : -0.15);
}

void draw_highlight(Painter& painter, const Rect& outline, Colour colour) {
  painter.draw_rectangle(outline, {.colour = colour, .radius = kHighlightRadius});
}

/// A list's pill follows the outline of its box, and leaves any quote mark outside.
Rect pill_outline(LaidOut laid_out, NodeId id) {
  const NodeId list = laid_out.term.unmarked(id);
  const Node& node = laid_out.term[list];
  if (node.drawing && !laid_out.layout.folded[list])
    return data_box_outline(laid_out.layout.rects[list], 0);
  if (node.kind != Kind::List || (node.is_value && node.size == 1) || laid_out.layout.folded[list])
    return laid_out.layout.rects[id].grown(0.28, -0.32);
  const Rect& rect = laid_out.layout.rects[list];
  return node.is_value ? data_box_outline(rect, 0) : box_outline(rect);
}

void add_pills(LaidOut laid_out, const std::vector<Tint>& tints, double intensity,
               std::vector<Pill>& pills) {
  for (const auto& [node, colour] : tints) {
    if (laid_out.layout.folded[node] || intensity == 0) continue;
    pills.push_back({pill_outline(laid_out, node), colour, intensity, node});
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
