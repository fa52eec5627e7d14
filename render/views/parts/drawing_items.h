#pragma once

#include "layout/drawings/illustration.h"
#include "views/parts/boxes.h"

namespace grasp {

/// Whether an item is of a kind that only drawings have.
bool is_of_drawing(const LayoutItem& item);
/// Items are drawn in the order of their levels: data boxes, branches, discs and cells, the
/// backgrounds of images, images, and then the rest.
int level_of(const LayoutItem& item);

Paint paint_of_drawing_item(const PlacedItem& placed, const Look& look);
void draw_drawing_item(Painter& painter, const PlacedItem& placed, const Paint& paint);

/// Draws a thumbnail within a line of text, centred on `at`. On a pill, its data box is left out.
void draw_inset(Painter& painter, const Illustration& inset, Point at, const Look& look,
                bool on_pill, double quiet = 0);

}  // namespace grasp
