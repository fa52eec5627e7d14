#pragma once

#include <functional>

#include "cli/inputs.h"
#include "cli/options/options.h"

namespace grasp {

/// Runs one program and writes its outputs. `inputs` gathers the files that it reads.
Exit run_job(Options options, Inputs& inputs);

/// Turns whatever the work throws into a diagnostic and an exit code.
Exit reporting_errors(const std::function<Exit()>& work);

}  // namespace grasp
