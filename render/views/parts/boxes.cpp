#include "views/parts/boxes.h"

#include <algorithm>
#include <cmath>

#include "views/parts/drawing_items.h"

namespace grasp {
namespace {

// In ch.
constexpr double kRowGap = 0.3;
constexpr double kEdgeStroke = 0.115;
constexpr double kEdgeRadius = 0.5;
constexpr double kDataBoxStroke = 0.06;
constexpr double kDataBoxInset = 0.17;
constexpr double kDataBoxStep = 0.11;
constexpr double kNoteHeight = 1.8;
constexpr double kDeepestInset = 3;

void draw_data_box(Painter& painter, const PlacedItem& placed, const Paint& paint) {
  const Rect outline = data_box_outline(placed.rect, placed.nesting);
  painter.draw_rectangle(outline, {paint.fill, 0, kEdgeRadius * placed.scale});
  painter.draw_rectangle(outline,
                         {paint.ink, kDataBoxStroke * placed.scale, kEdgeRadius * placed.scale});
}

void draw_edges(Painter& painter, const PlacedItem& placed, Colour colour) {
  const bool is_grid = painter.metrics().is_grid;
  const double radius = placed.item->kind == LayoutItem::Kind::RoundBox ? kEdgeRadius : 0;
  const Rect outline = is_grid ? placed.rect : box_outline(placed.rect);
  const Pen pen{colour, kEdgeStroke * placed.scale, radius * placed.scale};
  if (placed.shut < 1 || is_grid) painter.draw_box(outline, pen);
  const auto lid = painter.with_intensity(is_grid ? 0 : placed.shut);
  painter.draw_rectangle(outline, pen);
}

}  // namespace

Rect box_outline(const Rect& rect) {
  return rect.grown(0, -std::min(kRowGap, rect.height / 4) / 2);
}

Rect data_box_outline(const Rect& rect, double nesting) {
  return rect.grown(0, -std::min(kDataBoxInset + kDataBoxStep * std::min(nesting, kDeepestInset),
                                 rect.height / 4));
}

double oddness_of(const PlacedItem& data_box) {
  return 1 - std::abs(1 - std::fmod(data_box.nesting, 2));
}

Paint paint_of(const PlacedItem& placed, const Look& look) {
  const Theme& theme = look.theme;
  const Shades& shades = look.shades;
  const LayoutItem& item = *placed.item;
  if (item.kind == LayoutItem::Kind::Note) return {theme.value.line, theme.value.wash, theme.text};
  if (is_of_drawing(item)) return paint_of_drawing_item(placed, look);
  if (!item.is_box()) return {mix(theme.ink(item.ink), shades.quiet(item.ink), placed.quiet)};
  if (item.kind != LayoutItem::Kind::DataBox)
    return {mix(mix(theme.edge, shades.quiet(Ink::Edge), placed.quiet), theme.cell, placed.shut)};
  return {mix(shades.data_box_line, shades.quiet(Ink::Edge), placed.quiet),
          mix(mix(shades.data_box, shades.quiet_data_box, placed.quiet), theme.background,
              oddness_of(placed))};
}

void draw_item(Painter& painter, const PlacedItem& placed, const Paint& paint) {
  const LayoutItem& item = *placed.item;
  const auto faded = painter.with_intensity(placed.intensity);
  if (item.kind == LayoutItem::Kind::DataBox) return draw_data_box(painter, placed, paint);
  if (is_of_drawing(item)) return draw_drawing_item(painter, placed, paint);
  if (item.is_box()) return draw_edges(painter, placed, paint.ink);
  const auto moved = painter.translate(placed.rect.x, placed.rect.centre().y);
  const auto stretched = painter.with_stretch(placed.scale * item.size, placed.scale * item.size);
  const bool is_note = item.kind == LayoutItem::Kind::Note;
  if (is_note) {
    const Rect chip = Rect{0, 0, item.rect.width, 0}.grown(0, kNoteHeight / 2);
    painter.draw_rectangle(chip, {paint.fill, 0, kEdgeRadius});
    painter.draw_rectangle(chip, {paint.ink, kDataBoxStroke, kEdgeRadius});
  }
  painter.draw_text({is_note ? kNotePadding : 0, 0}, item.text, face_of(item.ink),
                    is_note ? paint.note : paint.ink);
}

void draw_items(Painter& painter, std::span<const PlacedItem> placed_items, const Look& look) {
  std::vector<PlacedItem> sorted(placed_items.begin(), placed_items.end());
  if (std::ranges::any_of(placed_items,
                          [](const PlacedItem& placed) { return is_of_drawing(*placed.item); }))
    std::ranges::stable_sort(sorted, {},
                             [](const PlacedItem& placed) { return level_of(*placed.item); });
  for (const PlacedItem& placed : sorted) draw_item(painter, placed, paint_of(placed, look));
}

}  // namespace grasp
