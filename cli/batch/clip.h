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
  bool is_ours;                               ///< False if the clip belongs to another shard.
  std::vector<std::filesystem::path> inputs;  ///< The files that the clip reads or looks for.
  /// The inputs that a dry run has just found, which are still to be cached.
  std::optional<Inputs> dry_run;
  bool is_at_fault = false;  ///< Whether the clip's own program or check has failed.

  /// A clip that compares golden frames, or that has no output, is never up to date.
  bool is_up_to_date() const {
    return !options.force && !options.outputs.empty() && options.golden.folder.empty() &&
           fingerprint.is_current();
  }
};

}  // namespace grasp
