#pragma once

#include <string>
#include <string_view>

namespace grasp {

// What the start of a file says about how it was saved. A function that finds no answer returns an
// empty text.

/// The encoding that a byte order mark stands for.
std::string_view marked_encoding(std::string_view bytes);

/// UTF-16 or UTF-32, told by where the zero bytes lie.
std::string_view wide_encoding(std::string_view bytes);

/// The known encoding that a `coding:` comment names, as in Emacs and Guile.
std::string declared_encoding(std::string_view bytes);

/// If the file is in an editor's own format, words to follow "FILE is": the format, and how to get
/// plain text from it.
std::string_view document_format(std::string_view bytes);

/// Whether the text has more control characters than any program would.
bool looks_binary(std::string_view text);

}  // namespace grasp
