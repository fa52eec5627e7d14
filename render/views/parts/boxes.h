#pragma once

#include <span>

#include "motion/morph.h"
#include "style/look.h"

namespace grasp {

/// The colours of a layout item: its text or line, and its fill.
struct Paint {
  Colour ink;
  Colour fill;
  Colour note;  ///< The colour of a note's text. The note's rectangle takes `ink` and `fill`.
};
/// 1 for a data box at an odd depth and 0 at an even one, with values between during a morph. Odd
/// boxes have the background's colour, so that each box stands out from the one below it.
double oddness_of(const PlacedItem& data_box);
Paint paint_of(const PlacedItem& placed, const Look& look);

/// The outline of an open box or a data box laid out at `rect`, which leaves a gap between rows.
Rect box_outline(const Rect& rect);
Rect data_box_outline(const Rect& rect, double nesting);

/// Draws one item of a term, in ch.
void draw_item(Painter& painter, const PlacedItem& placed, const Paint& paint);
/// Draws items in their syntax colours.
void draw_items(Painter& painter, std::span<const PlacedItem> placed_items, const Look& look);

}  // namespace grasp
