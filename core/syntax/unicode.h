#pragma once

#include <string>
#include <string_view>

namespace grasp {

bool is_utf8(std::string_view bytes);

/// Invalid bytes become U+FFFD.
std::u32string to_utf32(std::string_view utf8);

/// Surrogates and values past U+10FFFF become U+FFFD.
std::string to_utf8(std::u32string_view text);

/// Terminal columns, whatever the locale: 2 for a wide glyph, 0 for a combining mark or a control.
int display_width(std::string_view utf8);

/// Makes text safe to print on one line: controls, line breaks, bidirectional overrides and invalid
/// bytes become escapes such as `\n` and `\x1b;`.
std::string escape_controls(std::string_view utf8);

}  // namespace grasp
