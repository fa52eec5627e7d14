#pragma once

#include <cstddef>
#include <string_view>

namespace grasp {

// Literals of other Schemes, such as `#px"a+"` and `#hash((a . 1))`, are not supported. Each is
// read as one Symbol that holds its text, so that the rest of the file can still be used.

/// The size in bytes of the foreign literal that `text` starts with, or 0.
std::size_t foreign_literal_size(std::string_view text);

/// What a Symbol with this spelling really is, such as "a hash table literal". Empty for an
/// ordinary name.
std::string_view foreign_literal_name(std::string_view spelling);

/// The bytes from the bracket that `text` starts with to the one that closes it, or 0.
std::size_t bracketed_size(std::string_view text);

}  // namespace grasp
