#pragma once

#include "views/view.h"

namespace grasp {

/// In the order in which they stand.
const std::vector<ViewKind>& view_kinds();

/// All the views that are on, and have something to show of the run.
Surroundings surroundings_of(const RunPtr& run, const Look& look, const Switches& switches);

/// The switches of all views.
std::vector<Switch> view_switches();

}  // namespace grasp
