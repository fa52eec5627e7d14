#pragma once

#include "stepper/readback/reading.h"
#include "trace/snapshot.h"

namespace grasp {

/// The store as far as the expression can reach it, which `reading` shows, or the top-level names
/// that the run has used can. `globals` gathers those.
Store read_store(const Machine& machine, const Reading& reading, std::vector<Cell*>& globals);

}  // namespace grasp
