#pragma once

#include <span>

#include "eval/procedures.h"

namespace grasp {

/// The procedures of the image libraries that need the interpreter, and not only their arguments.
std::span<const RewriterSpec> image_rewriters();

}  // namespace grasp
