#pragma once

#include "trace/snapshot.h"
#include "views/diagram/draft.h"

namespace grasp {

/// A store as named cells, each before the boxes and pointers that it is the first to lead to.
Draft draft_store(const Store& store, const Painter& ruler);

}  // namespace grasp
