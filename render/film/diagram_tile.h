#pragma once

#include "film/flights.h"
#include "trace/views.h"

namespace grasp {

/// A run's diagrams with no term. In characters it is their lines.
TilePtr make_diagrams(const RunPtr& run, const Views& views, const Look& look);

}  // namespace grasp
