#pragma once

#include <vector>

#include "eval/environment.h"

namespace grasp {

/// A pattern of Racket's `match`.
struct Pattern {
  enum class Kind : std::uint8_t {
    Any,
    Variable,
    Literal,
    List,  ///< With a `tail`, it is any chain of pairs.
    Vector,
    Box,
    Structure,
    Splice,  ///< `,@pattern`, for a run of elements.
    Test,    ///< `(? predicate pattern ...)`
    Apply,   ///< `(app procedure pattern)`
    Equal,   ///< `(== expression)`
    And,
    Or,
    Not,
  };

  Kind kind = Kind::Any;
  const Item* item = nullptr;  ///< The variable, literal, expression or structure's name.
  std::vector<Pattern> parts;
  bool tail = false;      ///< The last part is for what follows the elements.
  bool repeats = false;   ///< An ellipsis follows it,
  std::size_t least = 0;  ///< which asks for so many.
};

/// Any code is some pattern: what is not known is taken for a structure, and fails when it is used.
Pattern pattern_of(const Item& item);

/// Calls `visit` with the pattern and each one inside it, as they are written.
void for_each_pattern(const Pattern& pattern, const auto& visit) {
  visit(pattern);
  for (const Pattern& part : pattern.parts) for_each_pattern(part, visit);
}

/// A variable of a pattern, and what it has matched.
struct Capture {
  const Code* name;
  Value value;
};

/// Adds to `captures` if the value matches. Expressions in the pattern are evaluated in `env`.
bool matches(const Pattern& pattern, Value value, Environment* env, std::vector<Capture>& captures);

}  // namespace grasp
