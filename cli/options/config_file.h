#pragma once

#include <string>
#include <vector>

#include "cli/options/request.h"

namespace grasp {

// Paths in these files are relative to the file. A fault in one is a SourceError.

Request read_config(const std::string& path);

/// One request for each `[[clip]]`, over the file's defaults.
std::vector<Request> read_batch(const std::string& path);

}  // namespace grasp
