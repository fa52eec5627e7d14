#pragma once

#include "cli/options/request.h"

namespace grasp {

/// Renders the clips of a batch file. A clip's options lie over `config` and under `command_line`.
Exit run_batch(const Request& config, const Request& command_line);

}  // namespace grasp
