#pragma once

#include <string>
#include <vector>

#include "trace/run.h"

namespace grasp {

/// The calls up to a state, a line each, indented under their callers.
std::vector<std::string> call_lines(const Run& run, std::size_t state);

}  // namespace grasp
