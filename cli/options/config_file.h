#pragma once

#include <string>
#include <vector>

#include "cli/options/request.h"

namespace grasp {

// A path in a config or batch file is relative to that file. A fault in the file is a SourceError.

Request read_config(const std::string& path);

/// One request for each `[[clip]]`, over the file's defaults.
std::vector<Request> read_batch(const std::string& path);

}  // namespace grasp
