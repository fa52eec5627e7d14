#pragma once

#include <optional>

#include "film/diagram_pane.h"
#include "film/framing/planner.h"

namespace grasp {

/// A room, cut in two: one part for the term and its panels, and one for the diagrams.
struct Division {
  Axis axis;
  Rect rest;
  DiagramPane::Fit fit;
  bool has_panel = true;
};

/// The division that loses least over all states but a recap. The panel gives way if the term and
/// the diagrams would lose too much by it.
Division divide(const FramedViews& framed, const DiagramPane& diagram_pane, const Rect& room,
                const Look& look, std::optional<double> term_font);

/// A recap in which the finished diagrams take over most of the room.
struct RecapDivision {
  Division division;
  Framing framing;
};

/// There is none unless they gain enough by it.
std::optional<RecapDivision> divide_for_recap(const FramedViews& framed,
                                              const DiagramPane& diagram_pane, const Rect& room,
                                              const Division& usual, Arrangement arrangement,
                                              const Look& look, std::optional<double> term_font);

}  // namespace grasp
