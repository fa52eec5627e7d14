#pragma once

#include <span>

#include "eval/environment.h"

namespace grasp {

// Running code to its value in the middle of a rule, with no step shown. Each throws SchemeError,
// or LimitError if it takes more than a million steps.

Value evaluate_nested(const Code* code, Environment* env);
Value call_nested(const Code* procedure, std::span<const Value> arguments, Environment* env);
/// Whether the predicate that the code stands for holds of the value.
inline bool satisfies(const Code* predicate, Value value, Environment* env) {
  return is_true(call_nested(predicate, {&value, 1}, env));
}

}  // namespace grasp
