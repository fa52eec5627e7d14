#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/options/request.h"

namespace grasp {

/// Gives nothing if the arguments only asked for the help or the version, which is then printed.
/// Throws UsageError.
std::optional<Request> parse_command_line(std::vector<std::string> arguments);

}  // namespace grasp
