#pragma once

#include <string>

#include "eval/environment.h"

namespace grasp {

/// Why a name has no meaning, with the likeliest mend.
std::string explain_unbound(const std::string& name, Environment* env);

}  // namespace grasp
