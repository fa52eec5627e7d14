#pragma once

#include <span>
#include <vector>

#include "eval/procedures.h"

namespace grasp {

// What rules use to build the code that they rewrite to.

/// The redex as the call of a primitive.
Call call_of(const Redex& redex);
/// The library's keyword or procedure, whatever the user has done with its name.
const Code* library_code(const Redex& redex, std::string_view name);
std::vector<const Code*> constants(std::span<const Value> values);
const Code* combination(const Redex& redex, const std::vector<const Code*>& parts);
/// An `if` with its branches under its test.
const Code* if_code(const Redex& redex, const Code* test, const Code* consequent,
                    const Code* alternative);
/// `(thunk)`, or the body itself if the thunk is a plain lambda.
const Code* thunk_call(const Redex& redex, Value thunk);

/// A rewriting of `code` that depends on nothing else, made once. A long form is not kept, since
/// keeping each of its tails would take quadratic memory.
template <typename Rewrite>
const Code* rewritten(const Code& code, Rewrite rewrite) {
  constexpr std::size_t kLongestKept = 100;
  if (code.size() > kLongestKept) return rewrite();
  if (code.rewritten == nullptr) code.rewritten = rewrite();
  return code.rewritten;
}
/// The form less its first operand.
inline const Code* without_first(const Code& code) {
  return rewritten(code, [&] { return without(code, 1); });
}

}  // namespace grasp
