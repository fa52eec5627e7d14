#pragma once

#include <string>

#include "views/view.h"

namespace grasp {

/// The usual tile for a run: the title, below that the panels and the term, and then the caption.
/// `diagrams` says which of the run's recorded diagrams to draw. A handout has only the diagrams.
TilePtr make_stepper(const RunPtr& run, const Look& look, const Switches& switches,
                     const Views& diagrams, const std::string& title);

/// A heading over a scene or a stepper.
TilePtr make_title(const std::string& text, const Look& look);

}  // namespace grasp
