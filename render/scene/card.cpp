#include "scene/card.h"

namespace grasp {
namespace {

constexpr Size kPadding{26, 20};
constexpr double kRadius = 18;

}  // namespace

Rect card_interior(const Rect& card, const Look& look) {
  const Rect inner = card.grown(-look.gap(kPadding.width), -look.gap(kPadding.height));
  return {inner.x, inner.y, std::max(inner.width, 1e-3), std::max(inner.height, 1e-3)};
}

Size card_around(Size interior, const Look& look) {
  return {interior.width + 2 * look.gap(kPadding.width),
          interior.height + 2 * look.gap(kPadding.height)};
}

void draw_card(Painter& painter, const Rect& card, const Look& look) {
  painter.draw_rectangle(card, {look.theme.panel, 0, look.gap(kRadius)});
}

InsideCard enter_card(Painter& painter, const Rect& card, double cell, double intensity,
                      const Look& look) {
  const Rect inner = card_interior(card, look);
  return {painter.translate(inner.x, inner.y), painter.with_stretch(cell, cell),
          painter.with_intensity(intensity)};
}

}  // namespace grasp
