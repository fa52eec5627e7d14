#pragma once

#include <string>

#include "syntax/reading/read_options.h"
#include "syntax/source.h"

namespace grasp {

/// Reads and decodes a file, or standard input for `-`. Throws SourceError.
SourcePtr read_source(const std::string& path, const ReadOptions& options = {});
/// Like `read_source`, for a config, batch, theme or wording file.
SourcePtr read_toml_source(const std::string& path);

}  // namespace grasp
