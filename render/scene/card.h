#pragma once

#include "scene/tile.h"

// The rounded card that every side panel is drawn on.

namespace grasp {

/// Sizes of a card's text, in pixels of a 1080p frame.
constexpr double kCardFont = 32;
constexpr double kLeastCardFont = 20;

Rect card_interior(const Rect& card, const Look& look);
Size card_around(Size interior, const Look& look);
void draw_card(Painter& painter, const Rect& card, const Look& look);

/// While it lasts, the painter draws in cells from the top left of a card's interior.
struct InsideCard {
  Painter::Scope moved;
  Painter::Scope scaled;
  Painter::Scope faded;
};
InsideCard enter_card(Painter& painter, const Rect& card, double cell, double intensity,
                      const Look& look);

}  // namespace grasp
