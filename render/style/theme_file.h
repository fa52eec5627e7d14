#pragma once

#include <string>
#include <vector>

#include "style/theme.h"

namespace grasp {

/// The built-in theme of that name or, failing that, the one in that TOML file. Throws SourceError.
Theme load_theme(const std::string& name_or_path);

/// One line for each ink that has less than `least` contrast, by WCAG, on a paper it is drawn on.
std::vector<std::string> contrast_faults(const Theme& theme, double least = 4.5);

}  // namespace grasp
