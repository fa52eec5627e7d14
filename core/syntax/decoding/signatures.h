#pragma once

#include <string>
#include <string_view>

namespace grasp {

// What the start of a file says about how it was saved. Each gives an empty text for no answer.

/// The encoding that a byte order mark stands for.
std::string_view marked_encoding(std::string_view bytes);

/// UTF-16 or UTF-32, told by where the zero bytes lie.
std::string_view wide_encoding(std::string_view bytes);

/// The known encoding that a `coding:` comment names, as in Emacs and Guile.
std::string declared_encoding(std::string_view bytes);

/// What an editor's own format is, and how to get plain text from it, to follow "FILE is".
std::string_view document_format(std::string_view bytes);

/// Whether it has more control characters than any program would.
bool looks_binary(std::string_view text);

}  // namespace grasp
