#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// The folder of a batch file. A batch's cache holds paths relative to this folder, so that a
/// course can be moved.
class BatchFolder {
 public:
  explicit BatchFolder(const std::filesystem::path& batch_file);

  /// A path relative to the folder, as the cache stores it.
  std::string portable(const std::filesystem::path& path) const;
  /// The inverse of `portable`.
  std::filesystem::path operator/(const std::string& portable) const { return path_ / portable; }
  std::filesystem::path cache() const { return path_ / ".grasp-render"; }

 private:
  std::filesystem::path path_;
};

/// Writes a file of the cache, or removes the file if writing fails. A missing file costs only time
/// or space.
void write_cache(const std::filesystem::path& path, const std::string& text);

/// A clip's outputs, and its depfile.
std::vector<std::string> written_by(const Options& clip);

}  // namespace grasp
