#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/options.h"

namespace grasp {

/// Gives nothing if the arguments only asked for text, such as help, which is then printed.
/// Throws UsageError.
std::optional<Options> parse_command_line(std::vector<std::string> arguments);

}  // namespace grasp
