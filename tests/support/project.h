#pragma once

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "support/temp_dir.h"

namespace grasp {

inline std::filesystem::path project_path(const std::string& relative) {
  return std::filesystem::path(GRASP_SOURCE_DIR) / relative;
}

inline std::string project_file(const std::string& relative) {
  return file_bytes(project_path(relative));
}

/// The sorted names, without `extension`, of the files in a project folder that end in it.
inline std::vector<std::string> stems_in(const std::string& folder, const std::string& extension) {
  std::vector<std::string> stems;
  for (const auto& entry : std::filesystem::directory_iterator(project_path(folder))) {
    if (entry.path().extension() == extension) stems.push_back(entry.path().stem());
  }
  std::sort(stems.begin(), stems.end());
  return stems;
}

inline std::vector<std::string> example_names() { return stems_in("docs/examples", ".scm"); }

/// Names a parameterised test after its string.
inline const auto kNamedByParameter = [](const auto& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
};

}  // namespace grasp
