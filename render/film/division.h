#pragma once

#include <optional>

#include "film/framing/planner.h"
#include "film/wing.h"

namespace grasp {

/// A room, cut in two: one part for the term and its panels, and one for the diagrams.
struct Division {
  Axis axis;
  Rect rest;
  Wing::Fit fit;
  bool has_panel = true;
};

/// The division that loses least over all states but a recap. The panel gives way if the term and
/// the diagrams would lose too much by it.
Division divide(const Cast& cast, const Wing& wing, const Rect& room, const Look& look,
                std::optional<double> term_font);

/// A recap in which the finished diagrams take over most of the room.
struct Finale {
  Division division;
  Shot shot;
};

/// There is none unless they gain enough by it.
std::optional<Finale> finale_of(const Cast& cast, const Wing& wing, const Rect& room,
                                const Division& usual, Arrangement arrangement, const Look& look,
                                std::optional<double> term_font);

}  // namespace grasp
