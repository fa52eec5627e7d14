#pragma once

#include <optional>
#include <string>
#include <string_view>

// The Unicode properties of a character, independent of the locale. The classes match Guile's.

namespace grasp {

bool is_letter(char32_t c);
bool is_digit(char32_t c);
bool is_blank(char32_t c);
bool is_upper_case(char32_t c);
bool is_lower_case(char32_t c);
/// A letter, mark, number, punctuation or symbol.
bool is_graphic(char32_t c);
/// The value of a decimal digit in any script.
std::optional<int> digit_value(char32_t c);

char32_t upcase(char32_t c);
char32_t downcase(char32_t c);
char32_t foldcase(char32_t c);

// These conversions may change the text's length: `ß` becomes `SS`.
std::u32string upcase_text(std::u32string_view text);
std::u32string downcase_text(std::u32string_view text);
std::u32string foldcase_text(std::u32string_view text);

}  // namespace grasp
