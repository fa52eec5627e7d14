#pragma once

#include <vector>

#include "cli/batch/clip.h"

namespace grasp {

/// Fills in each clip's `inputs`, and writes nothing. Only running a program can tell what it
/// loads, so a clip gets a dry run if its inputs are not cached or have changed.
void find_inputs(std::vector<Clip>& clips, int jobs);

/// Caches what the dry runs found, so that the next batch need not repeat them.
void remember_inputs(const std::vector<Clip>& clips);

}  // namespace grasp
