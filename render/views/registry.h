#pragma once

#include "views/view.h"

namespace grasp {

/// In the order in which they stand.
const std::vector<ViewKind>& view_kinds();

/// The switches of all views.
std::vector<Switch> view_switches();

}  // namespace grasp
