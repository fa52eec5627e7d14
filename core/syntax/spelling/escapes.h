#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// A backslash and what follows it, in a string or a `|symbol|`.
struct Escape {
  std::optional<char32_t> value;  ///< None for a line continuation.
  std::size_t size = 0;           ///< In bytes, the backslash included.
};

/// The escape that `text` starts with, if it is well formed.
std::optional<Escape> parse_escape(std::string_view text);
/// An escape such as `\n` if the character has one, or else a code such as `\x1b;`.
std::string spell_escape(char32_t c);

/// The character that `text` stands for after `#\`: itself, a name or a hexadecimal code.
std::optional<char32_t> parse_character(std::string_view text);
/// The character's name in R7RS, or empty.
std::string_view character_name(char32_t c);

}  // namespace grasp
