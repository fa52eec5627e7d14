#include "cli/batch/batch_folder.h"

#include <algorithm>

#include "cli/inputs.h"
#include "encode/files/output_file.h"

namespace grasp {

namespace fs = std::filesystem;

BatchFolder::BatchFolder(const fs::path& batch_file)
    : path_(fs::absolute(batch_file).parent_path()) {}

std::string BatchFolder::portable(const fs::path& path) const {
  if (path.empty()) return {};
  const fs::path whole = fs::absolute(path);
  // If the folder was given as `../course`, then `../course/out` becomes `out`.
  const bool is_under = std::ranges::mismatch(path_, whole).in1 == path_.end();
  return is_under ? whole.lexically_relative(path_) : whole.lexically_proximate(resolved(path_));
}

void write_cache(const fs::path& path, const std::string& text) {
  try {
    fs::create_directories(path.parent_path());
    write_file(path, text);
  } catch (const std::runtime_error&) {
    std::error_code ignored;
    fs::remove(path, ignored);
  }
}

std::vector<std::string> written_by(const Options& clip) {
  std::vector<std::string> paths = clip.outputs;
  if (!clip.depfile.empty()) paths.push_back(clip.depfile);
  return paths;
}

}  // namespace grasp
