#pragma once

#include "trace/run.h"

namespace grasp {

/// What is said of the step from a state, or of the ending if it is the last.
Caption caption_at(const Run& run, std::size_t state);

}  // namespace grasp
