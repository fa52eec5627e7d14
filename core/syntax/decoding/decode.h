#pragma once

#include <string>
#include <string_view>

#include "syntax/reading/read_options.h"
#include "syntax/source.h"

namespace grasp {

/// Turns the bytes of a file, with any line ends, into a Source. The encoding comes from the first
/// of these that applies: a byte order mark, the option, the zero bytes of UTF-16 or UTF-32, a
/// `coding:` comment, valid UTF-8, or text that looks like Windows-1252. Throws SourceError.
SourcePtr decode_source(std::string name, std::string_view bytes, const ReadOptions& options = {});
/// Like `decode_source`, for a TOML file, which has its own comment syntax and takes no options.
SourcePtr decode_toml(std::string name, std::string_view bytes);

}  // namespace grasp
