#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "syntax/term.h"

namespace grasp {

/// Whether the character ends a word. As in most Schemes, quotes and bars do not, so `f'` is a
/// name.
bool is_delimiter(char32_t c);

/// The bytes before the first delimiter.
std::size_t word_size(std::string_view text);

/// The bytes of the Mark that `text` starts with, or 0.
std::size_t mark_size(std::string_view text);

/// The kind of atom that a whole word is. Nothing for an unknown `#` syntax.
std::optional<Kind> kind_of_word(std::string_view word);

/// The bracket that closes a List with this text.
char closing_bracket(std::string_view opening);

}  // namespace grasp
