#pragma once

#include <span>

#include "eval/environment.h"

namespace grasp {

// These functions evaluate code on a machine of its own, in the middle of a rule, and show no step.
// Each throws SchemeError, or LimitError after a million steps.

Value evaluate_nested(const Code* code, Environment* env);
Value call_nested(const Code* procedure, std::span<const Value> arguments, Environment* env);
/// Whether the predicate that the code evaluates to is true of the value.
inline bool satisfies(const Code* predicate, Value value, Environment* env) {
  return is_true(call_nested(predicate, {&value, 1}, env));
}

}  // namespace grasp
