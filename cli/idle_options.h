#pragma once

#include <vector>

#include "cli/options/options.h"
#include "output/target.h"

namespace grasp {

/// Warns of each option that was given for this job alone, and does nothing for any of its outputs.
/// `written` has the program's own scenes, which may ask for a lecture themselves.
void warn_of_idle_options(const Options& options, const std::vector<Target>& targets,
                          const std::vector<Scene>& written);

}  // namespace grasp
