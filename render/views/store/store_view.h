#pragma once

#include "views/view.h"

namespace grasp {

/// A card with the variables that are assigned to, the pairs that are mutated, and the open choices
/// of `amb`. It leaves out what a diagram of the same run shows.
ViewKind store_view();

}  // namespace grasp
