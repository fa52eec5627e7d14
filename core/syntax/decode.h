#pragma once

#include <string>
#include <string_view>

#include "syntax/read_options.h"
#include "syntax/source.h"

namespace grasp {

/// Turns the bytes of a UTF-8 file, with any line ends, into a Source. Throws SourceError.
SourcePtr decode_source(std::string name, std::string_view bytes, const ReadOptions& options = {});

}  // namespace grasp
