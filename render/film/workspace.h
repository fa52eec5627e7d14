#pragma once

#include "views/view.h"

namespace grasp {

/// A run's term, and the views that stand beside it.
TilePtr make_workspace(const RunPtr& run, std::vector<ViewPtr> panels, const Look& look,
                       bool highlights);

}  // namespace grasp
