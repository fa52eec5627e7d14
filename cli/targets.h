#pragma once

#include <string>
#include <vector>

#include "cli/options/options.h"
#include "output/target.h"

namespace grasp {

/// The values that `--format` accepts.
std::vector<std::string> format_names();

/// Whether an output is a sequence of frames. `format` is what `--format` gave.
bool takes_frames(const std::string& path, const std::string& format);
bool is_of_format(const Target& target, const std::string& format);

/// The formats of the outputs, leaving out any output that `targets_of` will refuse.
std::vector<Format> formats_of(const Options& options);

class Console;
/// Throws UsageError for an output of no known format.
std::vector<Target> targets_of(const Options& options, const Console& console);

}  // namespace grasp
