#pragma once

#include "layout/drawings/illustration.h"
#include "views/parts/boxes.h"

namespace grasp {

/// Whether a piece is one that only drawings have.
bool is_of_drawing(const LayoutItem& item);
/// Pieces are drawn in the order of their levels: grounds, branches, discs and cells, and the rest.
int level_of(const LayoutItem& item);

Paint paint_of_drawing_item(const PlacedItem& placed, const Look& look);
void draw_drawing_item(Painter& painter, const PlacedItem& placed, const Paint& paint);

/// A drawing that stands in a line of text. `at` is its middle. On a pill it needs no slab.
void draw_inset(Painter& painter, const Illustration& inset, Point at, const Look& look,
                bool on_pill, double quiet = 0);

}  // namespace grasp
