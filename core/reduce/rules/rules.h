#pragma once

#include <span>
#include <vector>

#include "reduce/machine.h"
#include "reduce/shape.h"

namespace grasp {

// One table for each file of this folder.
std::span<const Form> procedure_forms();
std::span<const Form> definition_forms();
std::span<const Form> conditional_forms();
std::span<const Form> sequence_forms();
std::span<const Form> quotation_forms();

/// A list that is no special form.
extern const Form kCallForm;
/// A variable whose value takes a step to fetch.
extern const Form kLookupForm;
/// A body with definitions, `(let () definition ... expression ...)`.
extern const Form kBlockForm;

/// One expression for the body that is `form`'s items from `first` on.
const Code* body_of(const Code& form, std::size_t first, Environment* env);
/// The same for items that belong to no form, which is not remembered.
const Code* sequence(std::span<const Item> items, const Place& place, Environment* env);

/// Whether the code is a name, or a list of distinct names.
bool is_formals(const Code& code);
Arity arity_of(const Code& formals);
/// Binds parameters to as many values as their arity accepts.
void bind_formals(const Code& formals, std::span<const Value> values, std::vector<Binding>& out);
/// Throws "f expects 2 arguments, but got 3".
[[noreturn]] void reject_count(std::string_view name, Arity arity, std::size_t count,
                               std::string_view noun = "argument");

/// Under normal order: whether the frame's next operand is substituted unevaluated.
bool takes_operands_lazily(const Frame& frame, std::span<const Value> operands);
/// An operand as a meaning that is evaluated at each use.
Value defer(const Code* operand, Environment* env);

/// Makes `env` a scope of the frame's own, with an empty cell for each name.
void open_scope(Frame& frame, const std::vector<const Code*>& names);
/// The rule that ends such a scope's definitions, and leaves its body.
Result lift_definitions(const Redex& redex);
/// Gives a name its value in the innermost scope.
Cell& define(const Code& name, Value value, Environment* env);
/// What a definition evaluates to.
Result defined(const Redex& redex);

// Pieces of table rows.
template <std::size_t Least, std::size_t Most = SIZE_MAX>
bool has_items(const Code& code) {
  return code.size() >= Least && code.size() <= Most;
}
template <std::uint32_t Count>
void takes(Frame& frame) {
  frame.count = Count;
}
template <std::size_t First>
const Item& items_from(const Code& code, std::size_t index) {
  return code.items[First + index];
}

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
