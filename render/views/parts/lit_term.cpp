#include "views/parts/lit_term.h"

#include <algorithm>
#include <optional>

#include "views/parts/drawing_items.h"

namespace grasp {
namespace {

Paint lit_paint(const LitItem& lit, Colour line, const Look& look) {
  PlacedItem placed = lit.placed;
  if (lit.pill != nullptr) placed.quiet *= 1 - lit.pill->intensity;
  Paint paint = paint_of(placed, look);
  if (!placed.item->is_box() || is_of_drawing(*placed.item)) return paint;
  if (lit.pill != nullptr) {
    const Accent& accent = look.theme.argument(lit.pill->colour);
    const bool is_rim = placed.rect.width > lit.pill->outline.width - 0.01;
    if (is_rim) paint.ink = mix(paint.ink, accent.line, lit.pill->intensity);
    paint.fill = mix(paint.fill, accent.wash, lit.pill->intensity * (1 - oddness_of(placed)));
  }
  paint.ink = mix(paint.ink, line, lit.light);
  paint.fill.alpha = static_cast<std::uint8_t>(mix(paint.fill.alpha, 0, lit.clearness));
  return paint;
}

/// From 0 to 1, how visible the text on a pill is. A pill that stays put, or that carries only
/// boxes, always gets 1.
double legibility_on(const Pill& pill, const std::vector<LitItem>& placed_items) {
  constexpr double kLegible = 0.3;
  if (pill.after == kNoNode) return 1;
  std::optional<double> strongest;
  for (const LitItem& lit : placed_items) {
    const LayoutItem& item = *lit.placed.item;
    if (lit.pill != &pill || (item.is_box() && !is_of_drawing(item))) continue;
    // A quote mark moves beside its pill, and does not count.
    const Point centre = lit.placed.rect.centre();
    if (pill.outline.contains({centre.x, centre.y}))
      strongest = std::max(strongest.value_or(0), lit.placed.intensity);
  }
  return ramp(strongest.value_or(1), 0, kLegible);
}

/// Text on pills is drawn above all pills. Such texts fade when they meet, so no pill needs to hide
/// one.
bool is_above_pills(const LitItem& lit) {
  const LayoutItem& item = *lit.placed.item;
  return (lit.pill != nullptr && !item.is_box()) ||
         (lit.leaves_pill && item.kind != LayoutItem::Kind::DataBox);
}

}  // namespace

void draw_lit(Painter& painter, std::vector<LitItem> placed_items, const std::vector<Pill>& pills,
              Colour line, const Look& look) {
  // Data boxes are opaque, so outer ones come first. A lit edge comes after edges that share its
  // place.
  std::ranges::stable_sort(placed_items, {}, [](const LitItem& lit) {
    const LayoutItem& item = *lit.placed.item;
    const bool is_stacked =
        item.kind == LayoutItem::Kind::DataBox || item.kind == LayoutItem::Kind::Figure;
    return std::pair(level_of(item), is_stacked            ? lit.placed.nesting
                                     : is_of_drawing(item) ? 0
                                                           : lit.light);
  });
  const auto draw = [&](const LitItem& lit) {
    if (lit.placed.intensity > 0) draw_item(painter, lit.placed, lit_paint(lit, line, look));
  };
  const auto draw_items_on = [&](const Pill* pill) {
    for (const LitItem& lit : placed_items) {
      if (lit.pill == pill && !is_above_pills(lit)) draw(lit);
    }
  };
  draw_items_on(nullptr);
  for (const Pill& pill : pills) {
    const auto faded = painter.with_intensity(legibility_on(pill, placed_items));
    draw_pill(painter, pill, look.theme);
    draw_items_on(&pill);
  }
  for (const LitItem& lit : placed_items) {
    if (is_above_pills(lit)) draw(lit);
  }
}

}  // namespace grasp
