#pragma once

#include "views/tile.h"

// The rounded card that every side panel is drawn on.

namespace grasp {

/// Sizes of a card's text, in pixels of a 1080p frame.
constexpr double kCardFont = 32;
constexpr double kLeastCardFont = 20;

Rect card_interior(const Rect& card, const Look& look);
Size card_around(Size interior, const Look& look);
void draw_card(Painter& painter, const Rect& card, const Look& look);

/// While it lasts, the painter draws in ch from the top left of a card's interior.
struct InsideCard {
  Painter::Scope moved;
  Painter::Scope scaled;
  Painter::Scope faded;
};
InsideCard enter_card(Painter& painter, const Rect& card, double ch, double intensity,
                      const Look& look);

// For a card with a small heading over content of a fixed size, which is given in ch.
double headed_card_ch(Size content, Size room, const Look& look);
Size headed_card_size(Size content, Size room, const Look& look);
/// Where a part of the content is on the device.
Rect under_heading(const Rect& part, const Rect& room, double ch, const Look& look);
/// Draws the card and its heading, and leaves the painter at the content.
InsideCard draw_headed_card(Painter& painter, std::string_view heading, Size content,
                            const Rect& room, const Look& look);

}  // namespace grasp
