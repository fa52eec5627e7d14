#pragma once

#include <vector>

#include "views/parts/boxes.h"
#include "views/parts/highlight.h"

namespace grasp {

/// A piece, and what the highlight and the tints do to it.
struct LitItem {
  PlacedItem placed;
  double light = 0;            ///< How far it is the edge of the highlight.
  double clearness = 0;        ///< How far a slab lets the highlight under it show through.
  const Pill* pill = nullptr;  ///< That it rides on.
  bool leaves_pill = false;    ///< It starts on a pill that goes elsewhere without it.
};

/// Draws pieces over their highlight, whose edge has the colour `line`. A tinted part lies above
/// the rest like a card, and hides what it passes over. A card fades along with its text, so that
/// none is blank.
void draw_lit(Painter& painter, std::vector<LitItem> placed_items, const std::vector<Pill>& pills,
              Colour line, const Look& look);

}  // namespace grasp
