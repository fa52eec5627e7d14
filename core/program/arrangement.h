#pragma once

#include <vector>

#include "eval/interpreter.h"
#include "program/library_registry.h"

namespace grasp {

/// Whether a file is the program that the user gave, or is required only for its definitions.
enum class Purpose : std::uint8_t { Program, Import };

/// Whether the code is `(module name language form ...)`.
bool is_module_form(const Code& code);

/// Puts a file's top-level forms in the order in which they run.
void arrange(std::vector<const Code*>& forms, TopLevel& top, Purpose purpose);
/// Warns of each name that the file uses but that belongs to a later level of its teaching
/// language.
void warn_of_later_levels(const std::vector<const Code*>& forms, const Library& language,
                          TopLevel& top);

}  // namespace grasp
