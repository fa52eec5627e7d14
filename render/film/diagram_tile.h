#pragma once

#include "film/flights.h"
#include "trace/views.h"

namespace grasp {

/// A tile with a run's diagrams and no term. In character output, the diagrams are lines of text.
TilePtr make_diagrams(const RunPtr& run, const Views& views, const Look& look);

}  // namespace grasp
