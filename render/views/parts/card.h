#pragma once

#include <string_view>

#include "style/look.h"

namespace grasp {

// The rounded card that a panel is drawn on. Sizes are in ch.

constexpr Point kCardPadding{0.8, 0.5};
/// Where the content starts on a card that has a heading.
constexpr Point kUnderHeading{kCardPadding.x, kCardPadding.y + 2.2};

Size card_around(Size content);
Size inside_card(Size card);
void draw_card(Painter& painter, Size card, const Look& look);

Size headed_card_around(Size content, std::string_view heading);
void draw_headed_card(Painter& painter, Size content, std::string_view heading, const Look& look);

}  // namespace grasp
