#pragma once

#include <string>
#include <string_view>

// These functions use Guile's spelling wherever our reader can read it back, and R7RS's elsewhere.

namespace grasp {

std::string written_string(std::u32string_view content);
std::string written_character(char32_t content);
std::string written_symbol(std::string_view content);

}  // namespace grasp
