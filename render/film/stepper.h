#pragma once

#include <string>

#include "views/view.h"

namespace grasp {

/// A run as a lesson: its title, below that the panels and the expression, and then the caption.
/// Of the diagrams that the run was recorded for, it draws `diagrams`; in a handout, those alone.
TilePtr make_stepper(const RunPtr& run, const Look& look, const Switches& switches,
                     const Views& diagrams, const std::string& title);

/// A heading over a scene or a stepper.
TilePtr make_title(const std::string& text, const Look& look);

}  // namespace grasp
