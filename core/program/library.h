#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "eval/environment.h"

namespace grasp {

class Interpreter;
struct NativeModule;

/// A new top level with every keyword and procedure of Scheme that is written in C++.
TopLevel* make_library();
/// Adds a native module's forms and procedures to a top level.
void add_native_module(const NativeModule& native_module, Environment& top_level);
/// Adds the part of the library that is written in Scheme, in prelude.scm.
void load_prelude(Interpreter& interpreter, Environment& library);
std::string_view prelude_text();

/// Every rule, with its group.
std::vector<std::pair<std::string_view, std::string_view>> library_rules();

}  // namespace grasp
