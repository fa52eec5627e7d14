#pragma once

#include "cli/options/request.h"

namespace grasp {

/// Renders the clips of a batch file. A clip's options override `config`, and `command_line`
/// overrides both. `invoked_as` is the program's `argv[0]`.
Exit run_batch(const std::string& invoked_as, const Request& config, const Request& command_line);

}  // namespace grasp
