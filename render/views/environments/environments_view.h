#pragma once

#include "views/diagram/diagram_kind.h"

namespace grasp {

/// The frames and procedures of the environment model.
DiagramKind environments_diagram();

}  // namespace grasp
