#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "eval/procedures.h"

namespace grasp {

/// Forms and procedures that are written in C++, and that a dialect's library asks for by name.
struct NativeModule {
  std::string_view name;
  std::span<const Form> forms;
  Family family;
  std::span<const RewriterSpec> rewriters;
};

const std::vector<NativeModule>& native_modules();

}  // namespace grasp
