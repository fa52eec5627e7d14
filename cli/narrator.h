#pragma once

#include "cli/inputs.h"
#include "cli/targets.h"
#include "output/narration.h"

namespace grasp {

/// The narration for the targets, or null if the film is silent or no target has a running time.
/// Adds the recordings to `inputs`. If recordings are missing, reports each of them and throws.
std::shared_ptr<const Narration> narration_for(const std::vector<Target>& targets,
                                               const std::vector<Scene>& scenes,
                                               const Options& options, Inputs& inputs);

}  // namespace grasp
