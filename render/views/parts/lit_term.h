#pragma once

#include <vector>

#include "views/parts/boxes.h"
#include "views/parts/highlight.h"

namespace grasp {

/// A placed item, and what the highlight and the pills do to it.
struct LitItem {
  PlacedItem placed;
  double light = 0;  ///< From 0 to 1, how far the item is coloured as the edge of the highlight.
  /// From 0 to 1, how far a data box lets the highlight under it show through.
  double clearness = 0;
  const Pill* pill = nullptr;  ///< The pill that the item is on, or null.
  bool leaves_pill = false;    ///< The item starts on a pill that moves away without it.
};

/// Draws items over their highlight, whose edge has the colour `line`. A pill lies above the rest,
/// and hides what it passes over. A pill fades along with its text, so that no pill is blank.
void draw_lit(Painter& painter, std::vector<LitItem> placed_items, const std::vector<Pill>& pills,
              Colour line, const Look& look);

}  // namespace grasp
