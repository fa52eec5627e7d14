#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "eval/environment.h"

namespace grasp {

class Interpreter;

/// A new table of every keyword, and every procedure that is written in C++.
Environment* make_library();
/// Adds what is written in Scheme.
void load_prelude(Interpreter& interpreter, Environment& library);
std::string_view prelude_text();
/// Gives names the meanings that they have under a `#lang` line, where those differ.
void adopt_dialect(std::string_view language, Environment& library);

/// Every rule, with its group.
std::vector<std::pair<std::string_view, std::string_view>> library_rules();

}  // namespace grasp
