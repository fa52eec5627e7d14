#pragma once

#include <string>
#include <vector>

#include "cli/options/options.h"
#include "output/target.h"

namespace grasp {

// `--value -o`: the final value as a picture of its own.

/// Throws UsageError if any of the targets is not a PNG or an SVG.
void check_takes_image(const std::vector<Target>& targets);
/// Reports an error and returns false if the value is not an image or cannot be drawn.
bool write_image(const Ending& ending, const std::vector<Target>& targets, const Options& options,
                 const std::string& depfile);

}  // namespace grasp
