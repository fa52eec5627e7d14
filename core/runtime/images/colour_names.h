#pragma once

#include <optional>
#include <string_view>

#include "figure/image.h"

namespace grasp {

/// Looks up one of Racket's colour names. Letter case is ignored, and so are spaces in most names.
std::optional<Colour> colour_named(std::string_view name);

}  // namespace grasp
