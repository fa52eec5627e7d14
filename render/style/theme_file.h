#pragma once

#include <string>
#include <vector>

#include "style/theme.h"

namespace grasp {

/// The built-in theme of that name or, failing that, the one in that TOML file. Throws SourceError.
Theme load_theme(const std::string& name_or_path);

/// A message for each text colour whose WCAG contrast is below `least` on some background that it
/// is drawn on.
std::vector<std::string> contrast_faults(const Theme& theme, double least = 4.5);

}  // namespace grasp
