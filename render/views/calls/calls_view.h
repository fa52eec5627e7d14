#pragma once

#include "views/diagram/diagram_kind.h"

namespace grasp {

/// The tree of a run's calls, growing as they are made.
DiagramKind calls_diagram();

}  // namespace grasp
