#pragma once

#include <span>
#include <vector>

#include "eval/machine.h"
#include "eval/shape.h"

namespace grasp {

// One table for each file of this folder.
std::span<const Form> procedure_forms();
std::span<const Form> definition_forms();
std::span<const Form> conditional_forms();
std::span<const Form> sequence_forms();
std::span<const Form> quotation_forms();
std::span<const Form> binding_forms();
std::span<const Form> iteration_forms();
std::span<const Form> record_forms();
std::span<const Form> error_forms();
std::span<const Form> assignment_forms();
std::span<const Form> promise_forms();
std::span<const Form> macro_forms();
std::span<const Form> parameter_forms();
std::span<const Form> backtracking_forms();
std::span<const RewriterSpec> continuation_rewriters();
std::span<const RewriterSpec> promise_rewriters();
std::span<const RewriterSpec> parameter_rewriters();
std::span<const RewriterSpec> backtracking_rewriters();
std::span<const RewriterSpec> evaluation_rewriters();
std::span<const RewriterSpec> higher_order_rewriters();
std::span<const RewriterSpec> error_rewriters();

constexpr std::string_view kUnfinishedTemplate = "this template is unfinished: fill in the ...";

/// A list that is no special form.
extern const Form kCallForm;
/// A variable whose value takes a step to fetch.
extern const Form kLookupForm;
/// The use of a macro.
extern const Form kMacroForm;
/// A body with definitions, `(let () definition ... expression ...)`.
extern const Form kBlockForm;

/// One expression for the body that is `form`'s items from `first` on.
const Code* body_of(const Code& form, std::size_t first, Environment* env);
/// The same for items that belong to no form, which is not remembered.
const Code* sequence(std::span<const Item> items, const Place& place, Environment* env);

/// Rewrites a form whose body starts at its third item so that the body is one expression.
Result with_one_body_form(const Redex& redex);

/// Whether the code is a word like `#!optional` or `#:key`, which is no variable.
bool is_parameter_marker(const Code& code);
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

/// An empty cell for a name that `env` is to define.
Cell* new_cell(const Code& name, const Environment& env);
/// Gives the frame a scope of its own.
void open_scope(Frame& frame);
/// Puts an empty cell in that scope for each name.
void add_cells(const Frame& frame, const std::vector<const Code*>& names);
/// The rule that ends such a scope's definitions, and leaves its body.
Result lift_definitions(const Redex& redex);
/// Gives a name its value in the innermost scope.
Cell& define(const Code& name, Value value, Environment* env);
/// Carries out `(define (name parameter ...) body ...)`.
Cell& define_procedure(const Code& definition, Environment* env);
/// Carries out `define-syntax` or `define-syntax-rule`.
void define_macro(const Code& definition, Environment* env);
/// A scope with the macros of a `let-syntax` or `letrec-syntax`.
Environment* macro_scope(const Code& form, Environment* env);
/// What a definition evaluates to.
Result defined(const Redex& redex);

/// Whether no two of `((name ...) ...)` have one name.
bool binds_distinct_names(const Code& bindings);
/// Binds the names of such a list to the operands, and reports it.
Environment* bind_operands(const Redex& redex, const Code& bindings, Environment* outer);
/// The one or several values in a result. Throws unless the formals take so many.
std::span<const Value> values_for(const Code& formals, const Value& result);

// For the code that a rule rewrites to.
/// The redex as the call of a primitive.
Call call_of(const Redex& redex);
/// The library's keyword or procedure, whatever the user has done with its name.
const Code* library_code(const Redex& redex, std::string_view name);
std::vector<const Code*> constants(std::span<const Value> values);
const Code* combination(const Redex& redex, const std::vector<const Code*>& parts);
/// `(thunk)`, or the body itself if the thunk is a plain lambda.
const Code* thunk_call(const Redex& redex, Value thunk);

// Pieces of table rows.
inline void shape_nothing(const Code& /*code*/, Shape& /*shape*/) {}
/// The last operand is in tail position, so it is never evaluated in place.
inline void takes_first_unless_last(Frame& frame) { frame.count = frame.code->size() > 2 ? 1 : 0; }
/// For a form whose item `At` is `((name expression ...) ...)`.
template <std::size_t At>
void open_bindings(Frame& frame) {
  frame.count = static_cast<std::uint32_t>((*frame.code)[At].size());
}
template <std::size_t At>
const Item& initial_value(const Code& code, std::size_t index) {
  return code[At][index].items[1];
}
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
