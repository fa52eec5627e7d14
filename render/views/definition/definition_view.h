#pragma once

#include "views/view.h"

namespace grasp {

/// A card with the definition that a step works in, its parameters in their arguments' colours.
ViewKind definition_view();

}  // namespace grasp
