#pragma once

#include <span>

#include "motion/morph.h"
#include "style/look.h"

namespace grasp {

/// How a piece is coloured: its text or line, and the fill of a slab.
struct Paint {
  Colour ink;
  Colour fill;
  Colour note;  ///< The text of a note, whose chip has the other two.
};
/// Every other slab has the background's colour, so that each stands out from the one below it.
double oddness_of(const PlacedItem& data_box);
Paint paint_of(const PlacedItem& placed, const Look& look);

/// The outline of a box or a slab laid out at `rect`, which leaves a gap between rows.
Rect box_outline(const Rect& rect);
Rect data_box_outline(const Rect& rect, double nesting);

/// Draws one piece of a term, in ch.
void draw_item(Painter& painter, const PlacedItem& placed, const Paint& paint);
/// Draws pieces in their syntax colours.
void draw_items(Painter& painter, std::span<const PlacedItem> placed_items, const Look& look);

}  // namespace grasp
