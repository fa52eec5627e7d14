#pragma once

#include <filesystem>

#include "cli/batch/batch_folder.h"
#include "cli/inputs.h"
#include "cli/options/request.h"

namespace grasp {

/// Digests of everything that a clip's last render depended on or made: the executable, the
/// options, the inputs and the outputs. A fingerprint that cannot be read or written only costs a
/// render.
class Fingerprint {
 public:
  Fingerprint(BatchFolder folder, const std::string& build, const Request& request,
              const Options& options);

  /// A second fingerprint that leaves out the outputs, and so is still valid after a failed render.
  Fingerprint for_inputs() const;

  bool is_current() const;
  /// The files that the clip had read, or looked for, when the fingerprint was saved.
  std::vector<std::filesystem::path> inputs() const;
  void save(const Inputs& inputs) const;
  void remove() const;

 private:
  std::vector<std::string> stored_lines() const;
  bool has_new_recording() const;
  bool follows_working_folder(const Inputs& inputs) const;
  std::string describe(const std::map<std::string, std::string>& inputs, bool with_folder) const;

  BatchFolder folder_;
  std::filesystem::path path_;
  std::string settings_;
  std::vector<std::string> outputs_;
  bool has_file_;
  std::filesystem::path recordings_;
  std::vector<std::string> named_;  ///< Files and folders that options name as inputs.
};

}  // namespace grasp
