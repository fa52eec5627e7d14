#pragma once

#include <string>

#include "syntax/term.h"

namespace grasp {

/// One line, with single spaces and no comments or notes. Brackets and atoms are as they were
/// written, except that a line break inside a string is escaped.
std::string print_line(const Term& term, NodeId root = 0);

/// The same in about `most` characters. An ellipsis stands for the rest, and whatever is open at
/// that point is closed after it.
std::string print_abridged(const Term& term, NodeId root, std::size_t most);

/// With line breaks, indentation and comments, so that reading it back gives the same term.
std::string print_source(const Term& term);

}  // namespace grasp
