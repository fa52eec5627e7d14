#pragma once

#include <string>

// The program's own documentation. Each text is made from the option table.

namespace grasp {

/// What `-h` prints: one screen of the options that most people need.
std::string short_help_text();
/// What `--help` prints: every option.
std::string help_text();
std::string man_page();
std::string bash_completion();

}  // namespace grasp
