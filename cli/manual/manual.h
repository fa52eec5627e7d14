#pragma once

#include <string>

// The table of options, told three ways.

namespace grasp {

std::string help_text();
std::string man_page();
std::string bash_completion();

}  // namespace grasp
