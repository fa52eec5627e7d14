#pragma once

#include <vector>

#include "encode/files/output_file.h"
#include "trace/run.h"

namespace grasp {

/// Writes the trace, a step a line, in the format of docs/json.md.
void write_json_trace(const std::vector<RunPtr>& runs, OutputFile& file);

}  // namespace grasp
