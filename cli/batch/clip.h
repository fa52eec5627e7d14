#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/batch/fingerprint.h"

namespace grasp {

/// One job of a batch.
struct Clip {
  std::string name;
  Options options;
  Fingerprint fingerprint;
  bool is_ours;                               ///< Or another shard's.
  std::vector<std::filesystem::path> inputs;  ///< What it reads or looks for.
  std::optional<Inputs> dry_run;              ///< What a dry run has just found, to be remembered.
  bool is_at_fault = false;                   ///< It failed, and its own program or check is why.

  /// A comparison is run every time, and so is a clip that has nothing to show for itself.
  bool is_up_to_date() const {
    return !options.force && !options.outputs.empty() && options.golden.folder.empty() &&
           fingerprint.is_current();
  }
};

}  // namespace grasp
