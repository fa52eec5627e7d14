#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace grasp {

constexpr char32_t kReplacementCharacter = 0xFFFD;

/// One character of UTF-8 text, or one byte that is not part of any.
struct CodePoint {
  char32_t value = kReplacementCharacter;
  std::size_t size = 1;  ///< In bytes.
  bool valid = false;
};

/// The first character of a text that is not empty.
CodePoint first_code_point(std::string_view utf8);
void append_utf8(std::string& out, char32_t c);

bool is_scalar_value(char32_t c);
bool is_white_space(char32_t c);
bool is_line_break(char32_t c);
/// Whether printing the character could move the cursor or reorder the line.
bool is_control(char32_t c);
/// Whether the character has a glyph of its own, unlike spaces, controls and combining marks.
bool is_visible(char32_t c);
int column_width(char32_t c);

/// The text before its first line break, of any kind.
std::string_view first_line(std::string_view utf8);
/// The column reached by printing from `column`, through tabs and line breaks.
std::size_t column_after(std::string_view utf8, std::size_t column);
/// Replaces tabs with spaces, for a text that starts at `column`.
std::string expand_tabs(std::string_view utf8, std::size_t column);

std::string fold_case(std::string_view utf8);
std::string ascii_lowercase(std::string_view text);

}  // namespace grasp
