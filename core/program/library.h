#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "eval/environment.h"

namespace grasp {

class Interpreter;
struct NativeModule;

/// A new table of every keyword, and every procedure that is written in C++.
TopLevel* make_library();
/// Adds a kit's forms and procedures to a table.
void add_native_module(const NativeModule& native_module, Environment& top_level);
/// Adds what is written in Scheme.
void load_prelude(Interpreter& interpreter, Environment& library);
std::string_view prelude_text();

/// Every rule, with its group.
std::vector<std::pair<std::string_view, std::string_view>> library_rules();

}  // namespace grasp
