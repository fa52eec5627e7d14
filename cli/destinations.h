#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/inputs.h"

namespace grasp {

/// The files that jobs will write, by their real paths, whether or not they exist yet.
class Destinations {
 public:
  /// Adds a job's outputs and depfile. Returns the first of them whose file is already taken.
  std::optional<std::string> add_outputs(const Options& job);
  /// Adds a job's golden folder. Call this after adding all outputs. Throws UsageError if an output
  /// would overwrite a golden file.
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

  /// Each output's name as given, by its real path. A sequence is listed under its first frame.
  std::map<std::filesystem::path, std::string> files_;
  std::vector<Series> series_;
};

/// Throws UsageError if two of a job's outputs are one file, or if one is among its inputs.
void check_destinations(const Options& job, const Inputs& inputs);

}  // namespace grasp
