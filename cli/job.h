#pragma once

#include <string>
#include <vector>

#include "cli/options.h"

namespace grasp {

/// Does what a command line asks, and reports any failure on standard error.
Exit run_command(std::vector<std::string> arguments);

}  // namespace grasp
