#pragma once

#include <filesystem>
#include <string>

#include "eval/settings.h"

namespace grasp {

/// The file that a program means by a name: beside the source at `from`, or else in the current
/// folder, where a REPL would look. Throws SchemeError if there is none that it may read.
std::filesystem::path find_source(const std::string& name, const Place& from,
                                  const Settings& settings);

/// Like `find_source`, for a picture.
std::filesystem::path find_picture(const std::string& name, const Place& from,
                                   const Settings& settings);

/// Like `find_source`, for a file or folder of data, which must be beside the source and under
/// `--load-root`.
std::filesystem::path find_data(const std::string& name, const Place& from,
                                const Settings& settings);

/// Reads a file that `find_source` has found. Throws SourceError.
SourcePtr read_found_source(const std::filesystem::path& path, const Settings& settings);

}  // namespace grasp
