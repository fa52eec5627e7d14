#pragma once

#include "views/diagram/diagram_kind.h"

namespace grasp {

/// Boxes and pointers for all the data that a run reaches, under the variables that hold it.
DiagramKind heap_diagram();

}  // namespace grasp
