#pragma once

#include "trace/snapshot.h"
#include "views/diagram/diagram_builder.h"

namespace grasp {

/// Lays a store out as named cells. On each cell's right are the pairs that no earlier cell leads
/// to.
DiagramBuilder lay_out_store(const Store& store, const Painter& measurer);

}  // namespace grasp
