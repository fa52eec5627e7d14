#pragma once

#include <filesystem>

namespace grasp {

/// Prepares a finished file to be renamed to `target`. Copies the owner and permissions of the file
/// to be replaced, and syncs the bytes to disk, so that a crash cannot leave an empty file in place
/// of a whole one. Returns false, with errno set, on failure.
bool ready_to_replace(int descriptor, const std::filesystem::path& target);

}  // namespace grasp
