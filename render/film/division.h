#pragma once

#include <optional>

#include "film/diagram_pane.h"
#include "film/framing/planner.h"

namespace grasp {

/// A room cut in two: the diagram pane, and the rest for the term, its panel and its cards.
struct Division {
  Axis axis;
  Rect rest;
  DiagramPane::Fit fit;
  bool has_panel = true;
};

/// The division with the least mean cost over a sample of the states before the recap. The
/// definition panel is dropped if keeping it would cost the term and the diagrams too much.
Division divide(const FramedViews& framed, const DiagramPane& diagram_pane, const Rect& room,
                const Look& look, std::optional<double> term_font);

/// A division for the recap alone, in which the finished diagrams take most of the room.
struct RecapDivision {
  Division division;
  Framing framing;
};

/// Returns nothing unless a new division saves more than kCostOfRecapDivision over `usual`.
std::optional<RecapDivision> divide_for_recap(const FramedViews& framed,
                                              const DiagramPane& diagram_pane, const Rect& room,
                                              const Division& usual, Arrangement arrangement,
                                              const Look& look, std::optional<double> term_font);

}  // namespace grasp
