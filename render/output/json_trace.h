#pragma once

#include <vector>

#include "encode/output_file.h"
#include "reduce/run.h"

namespace grasp {

/// Writes the trace, a step a line, in the format of docs/outputs.md.
void write_json_trace(const std::vector<RunPtr>& runs, OutputFile& file);

}  // namespace grasp
