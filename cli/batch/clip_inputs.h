#pragma once

#include <vector>

#include "cli/batch/clip.h"

namespace grasp {

/// Fills in what each clip reads, and writes nothing. Only a run can tell what a program loads, so
/// a clip whose inputs are not remembered, or have changed, has a dry run.
void find_inputs(std::vector<Clip>& clips, int jobs);

/// Spares the next batch those dry runs.
void remember_inputs(const std::vector<Clip>& clips);

}  // namespace grasp
