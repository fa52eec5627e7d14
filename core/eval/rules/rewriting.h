#pragma once

#include <span>
#include <vector>

#include "eval/procedures.h"

namespace grasp {

// Helpers with which rules build the code of their results.

/// The redex as the call of a primitive.
Call call_of(const Redex& redex);
/// Code for the library's keyword or procedure, even if the user has redefined the name.
const Code* library_code(const Redex& redex, std::string_view name);
std::vector<const Code*> constants(std::span<const Value> values);
const Code* combination(const Redex& redex, const std::vector<const Code*>& parts);
/// An `if` form, laid out with the branches under the test.
const Code* if_code(const Redex& redex, const Code* test, const Code* consequent,
                    const Code* alternative);
/// `(thunk)`, or the body itself if the thunk is a plain lambda.
const Code* thunk_call(const Redex& redex, Value thunk);

/// Calls `rewrite` once and caches the result in `code`, so the result must depend on `code` alone.
/// A long form is not cached, since keeping each of its tails would take quadratic memory.
template <typename Rewrite>
const Code* rewritten(const Code& code, Rewrite rewrite) {
  constexpr std::size_t kLongestKept = 100;
  if (code.size() > kLongestKept) return rewrite();
  if (code.rewritten == nullptr) code.rewritten = rewrite();
  return code.rewritten;
}
/// The form without its first operand.
inline const Code* without_first(const Code& code) {
  return rewritten(code, [&] { return without(code, 1); });
}

}  // namespace grasp
