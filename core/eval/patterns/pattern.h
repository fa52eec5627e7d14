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
    List,  ///< A list or, if `tail` is set, any chain of pairs.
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
  bool tail = false;      ///< Whether the last part matches what follows the elements.
  bool repeats = false;   ///< Whether an ellipsis follows the pattern.
  std::size_t least = 0;  ///< The fewest repetitions that the ellipsis accepts: 2 for `..2`.
};

/// Parses a pattern, and never fails. An unknown form is taken for a structure pattern, which fails
/// when it is matched.
Pattern pattern_of(const Item& item);

/// Calls `visit` with the pattern and each of its subpatterns, in source order.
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
