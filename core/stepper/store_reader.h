#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/snapshot.h"

namespace grasp {

/// The store as far as the expression can reach it, which `reading` shows, or the top-level names
/// that the run has used can. `globals` gathers those.
Store read_store(const Machine& machine, const ReadbackTerm& readback, std::vector<Cell*>& globals);

}  // namespace grasp
