#pragma once

#include <string>

#include "syntax/term.h"

namespace grasp {

/// One line, with single spaces and no comments or notes. Brackets and atoms are as they were
/// written, except that a line break inside a string is escaped.
std::string print_line(const Term& term, NodeId root = 0);

/// Like `print_line`, in about `most` characters. An ellipsis stands for the rest, and brackets
/// that are open at that point are closed after it.
std::string print_abridged(const Term& term, NodeId root, std::size_t most);

/// Prints with line breaks, indentation and comments, so that reading the text gives the same term.
std::string print_source(const Term& term);

}  // namespace grasp
