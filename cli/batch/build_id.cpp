#include "cli/batch/build_id.h"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "cli/inputs.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

bool is_program(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

/// Looks a program up in PATH, as a shell does.
fs::path program_called(const std::string& name) {
  const char* search_path = std::getenv("PATH");
  if (name.find('/') != std::string::npos || search_path == nullptr) return name;
  std::istringstream folders(search_path);
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (is_program(fs::path(folder) / name)) return fs::path(folder) / name;
  }
  return name;
}

}  // namespace

std::string build_id(const std::string& invoked_as) {
  // Where the system has this link, it is more reliable than `argv[0]`, which a wrapper can set.
  const fs::path link = "/proc/self/exe";
  return GRASP_VERSION + file_digest(is_program(link) ? link : program_called(invoked_as));
}

}  // namespace grasp
