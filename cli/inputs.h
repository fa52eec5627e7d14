#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// The SHA-256 of some bytes, in hexadecimal.
std::string digest(std::string_view bytes);
/// That of a file, or "missing".
std::string file_digest(const std::filesystem::path& path);
/// Throws UsageError if the output is the input, under whatever name.
void protect(const std::filesystem::path& input, const std::string& output);

/// The files that a job has read, or looked for in vain.
class Inputs {
 public:
  /// Call it before reading the file, so that an edit made meanwhile counts as a change.
  void add(const std::filesystem::path& path);
  /// Paths with their digests.
  const std::map<std::string, std::string>& files() const { return files_; }

  /// Throws UsageError if the output is one of them, under whatever name.
  void protect_from(const std::string& output) const;
  /// A rule for Make or Ninja that says what the outputs depend on.
  std::string depfile(const std::vector<std::string>& outputs) const;

 private:
  std::map<std::string, std::string> files_;
};

}  // namespace grasp
