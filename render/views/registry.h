#pragma once

#include "views/diagram/diagram_kind.h"
#include "views/view.h"

namespace grasp {

/// Every kind of view, in the order in which the views stand.
const std::vector<ViewKind>& view_kinds();

/// All the views that are on, and have something to show of the run.
Surroundings surroundings_of(const RunPtr& run, const Look& look, const Switches& switches);

const std::vector<DiagramKind>& diagram_kinds();
/// The diagrams that are on in `views`, and have something to show.
std::vector<std::unique_ptr<DiagramView>> diagrams_of(const RunPtr& run, const Look& look,
                                                      const Views& views);

/// The switches of all views.
std::vector<Switch> view_switches();

}  // namespace grasp
