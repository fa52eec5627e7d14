#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// The SHA-256 of some bytes, in hexadecimal.
std::string digest(std::string_view bytes);
/// The digest of a file's content, or "missing".
std::string file_digest(const std::filesystem::path& path);
/// A path in canonical form, which is the same for every way to spell the path.
std::filesystem::path resolved(const std::filesystem::path& path);
/// Throws UsageError if the output is the input, under whatever name.
void protect(const std::filesystem::path& input, const std::string& output);

/// The files that a job has read, or looked for in vain.
class Inputs {
 public:
  Inputs() = default;
  explicit Inputs(std::map<std::string, std::string> files) : files_(std::move(files)) {}

  /// Call this before reading the file, so that an edit made meanwhile counts as a change.
  void add(const std::filesystem::path& path);
  /// Paths with their digests.
  const std::map<std::string, std::string>& files() const { return files_; }
  /// The paths of the files that existed.
  std::vector<std::string> found() const;

  /// Throws UsageError if the output is one of the inputs, under whatever name.
  void protect_from(const std::string& output) const;

 private:
  std::map<std::string, std::string> files_;
};

}  // namespace grasp
