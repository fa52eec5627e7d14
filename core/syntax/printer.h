#pragma once

#include <string>

#include "syntax/term.h"

namespace grasp {

/// One line, with single spaces and no comments. Brackets and atoms are as they were written,
/// except that a line break inside a string is escaped.
std::string print_line(const Term& term, NodeId root = 0);

/// With line breaks, indentation and comments, so that reading it back gives the same term.
std::string print_source(const Term& term);

}  // namespace grasp
