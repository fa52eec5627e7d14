#pragma once

#include "trace/snapshot.h"
#include "views/diagram/diagram_builder.h"

namespace grasp {

/// A store as named cells, each before the boxes and pointers that it is the first to lead to.
DiagramBuilder lay_out_store(const Store& store, const Painter& measurer);

}  // namespace grasp
