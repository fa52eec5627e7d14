#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <list>
#include <string>
#include <string_view>
#include <vector>

#include "encode/files/interrupt.h"

namespace grasp {

/// Files that appear in a folder together or not at all. Every failure is an OutputError.
class OutputFolder {
 public:
  /// Makes the folder if it is missing, and a hidden one inside it for the files to wait in.
  explicit OutputFolder(std::filesystem::path path);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  /// Removes the files that were not committed, and any folder that was made only for them.
  ~OutputFolder() { clean_up(); }

  void add(const std::string& name, std::string_view bytes);
  /// Moves the files into the folder, replacing any of the same names, and then calls `tidy`. No
  /// signal ends the process in between.
  void commit(const std::function<void()>& tidy);

 private:
  void make_folders();
  std::FILE* create(const std::string& name);
  void ready(const std::string& name) const;
  void clean_up() noexcept;

  std::filesystem::path path_;
  std::filesystem::path staging_;
  /// The folders that this object made, the innermost first.
  std::vector<std::filesystem::path> made_;
  std::vector<std::string> names_;
  std::list<RemovedOnSignal> cleanups_;
};

}  // namespace grasp
