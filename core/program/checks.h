#pragma once

#include "eval/environment.h"

namespace grasp {

/// Whether the code is a use of one of the library's testing forms, such as `check-expect`,
/// rackunit's `test-case`, PLAI's `test` or CS 61A's `expect`.
bool is_check(const Code& code, Environment* env);

}  // namespace grasp
