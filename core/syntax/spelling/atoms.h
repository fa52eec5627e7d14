#pragma once

#include <string>
#include <string_view>

namespace grasp {

// These functions decode a spelling that the reader has accepted.
std::u32string string_content(std::string_view spelling);
char32_t character_content(std::string_view spelling);
std::string symbol_content(std::string_view spelling);
bool boolean_content(std::string_view spelling);

// These functions spell a value so that it reads back, as R7RS `write` does.
std::string spell_string(std::u32string_view content);
std::string spell_character(char32_t content);
std::string spell_symbol(std::string_view content);
std::string spell_between_bars(std::string_view content);

/// Whether the text is a number in the syntax of R7RS, complex ones included.
bool is_number_spelling(std::string_view text);

/// `quote` for `'`, `unquote-splicing` for `,@` and so on; empty for a datum label.
std::string_view keyword_of_mark(std::string_view mark);

}  // namespace grasp
