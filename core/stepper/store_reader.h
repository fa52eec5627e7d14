#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/snapshot.h"

namespace grasp {

/// The part of the store that can be reached from the expression in `readback`, or from the
/// top-level variables that the run has used. `globals` collects those variables from call to call.
Store read_store(const Machine& machine, const ReadbackTerm& readback, std::vector<Cell*>& globals);

}  // namespace grasp
