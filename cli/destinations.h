#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/inputs.h"

namespace grasp {

/// The files that jobs will write, whatever they are called and whether or not they exist yet.
class Destinations {
 public:
  /// Enters a job's outputs and depfile. Returns the first that shares a file with an earlier one.
  std::optional<std::string> add_outputs(const Options& job);
  /// Enters its golden folder, once all outputs are in. Throws UsageError if one is a golden file.
  void add_golden(const Options& job);

  bool has(const std::filesystem::path& file) const;

 private:
  /// The files of a folder that have names of one form, such as the frames of a sequence.
  struct Series {
    std::filesystem::path folder;
    std::function<bool(const std::string&)> has_name;

    bool has(const std::filesystem::path& file) const {
      return file.parent_path() == folder && has_name(file.filename());
    }
  };

  bool add_file(const std::string& path);
  bool add_frames(const std::string& pattern);
  std::optional<std::string> output_within(const Series& series) const;

  /// Outputs as they were given, by their real paths. A sequence is here by its first frame.
  std::map<std::filesystem::path, std::string> files_;
  std::vector<Series> series_;
};

/// Throws UsageError if two of a job's outputs are one file, or if one is among its inputs.
void check_destinations(const Options& job, const Inputs& inputs);

}  // namespace grasp
