#pragma once

#include "reduce/environment.h"

namespace grasp {

/// A new table of every keyword, procedure and constant that a program starts with.
Environment* make_library();

/// Every rule, with its group.
std::vector<std::pair<std::string_view, std::string_view>> library_rules();

}  // namespace grasp
