#pragma once

#include <string>

#include "syntax/source.h"

namespace grasp {

// What a program's author says of the code in `;` comments. Each function gives one line of prose,
// or nothing.

/// The purpose statement of the definition at a place: the comment above the definition, or else
/// the one that opens its body. Signatures, rules, stubs and the tests in between are left out.
std::string purpose_at(const Place& definition);

/// The comment at the end of the line that a clause begins, or else on the lines just above.
std::string comment_on_clause(const Place& clause);

}  // namespace grasp
