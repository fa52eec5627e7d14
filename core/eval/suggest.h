#pragma once

#include <string>

#include "eval/environment.h"

namespace grasp {

/// The error message for an unbound name, with the likeliest fix.
std::string explain_unbound(const std::string& name, Environment* env);

}  // namespace grasp
