#include <fmt/format.h>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/nested_evaluation.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/text/racket_text.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

// HtDP's signatures. As in DrRacket, a value that breaks one is reported and the run goes on.

/// Warns the first time that a value breaks this part of a declaration.
void check_signature(const Code& signature, Value value, const Code& declaration,
                     Environment* env) {
  Interpreter& interpreter = *top_level_of(env).interpreter;
  if (interpreter.has_reported(signature)) return;
  // The use of the macro is cached, so that it expands only once.
  const Code* predicate = rewritten(signature, [&] {
    return list_code({{identifier({intern("#%signature")})}, {&signature}}, signature.place);
  });
  if (satisfies(predicate, value, &top_level_of(env))) return;
  interpreter.report(
      signature,
      fmt::format("{} breaks the signature of {}, which asks for {}", brief(value, dialect_of(env)),
                  declaration[1].id.name->text, brief(datum_of(signature))));
}

Result check_result(const Redex& redex) {
  const Code& declaration = *redex.code.body;
  check_signature(*declaration[2].items.back(), redex.values[0], declaration, redex.env);
  return yield(redex.values[0]);
}

constexpr Form kSignedResult = hidden_frame_form(check_result);

Result call_signed(const Closure& closure, const Redex& redex) {
  const Code& arrow = (*closure.signature)[2];
  const Result result = enter_closure(closure, closure.env, redex);
  for (std::size_t i = 1; i < redex.values.size() && i + 1 < arrow.size(); ++i)
    check_signature(arrow[i - 1], redex.values[i], *closure.signature, closure.env);
  // A tail call of the same procedure adds no second check of the result, so that frames do not
  // pile up.
  const std::size_t depth = redex.machine.depth();
  const Code* around = depth > 0 ? redex.machine.stack().frames[depth - 1].code : nullptr;
  if (around != nullptr && around->has_hidden_frame() && around->body == closure.signature)
    return result;
  return become(with_hidden_frame(kSignedResult, result.code, result.env, closure.signature),
                result.env);
}

Result declare_signature(const Redex& redex) {
  const Code& signature = redex.code[2];
  const auto* cell = as<Cell>(meaning_of(redex.code[1], redex.env));
  if (cell == nullptr || cell->value == nullptr) return defined(redex);
  auto* closure = as<Closure>(unnamed(cell->value));
  if (closure != nullptr && signature.size() >= 2 &&
      signature[signature.size() - 2].is_named("->")) {
    closure->signature = &redex.code;
    closure->call = call_signed;
  } else {
    check_signature(signature, cell->value, redex.code, redex.env);
  }
  return defined(redex);
}

constexpr Form kSignatureForms[] = {
    {.keyword = ":",
     .usage = "(: name signature)",
     .fits = [](const Code& code) { return code.size() == 3 && code[1].is_identifier(); },
     .contract = declare_signature,
     .scoping = scoping_as_written,
     .declare = declare_nothing},
    // An annotation that is only for a reader or a grader, and has no effect.
    {.keyword = "%annotation",
     .fits = has_items<1>,
     .contract = defined,
     .scoping = scoping_as_written,
     .declare = declare_nothing},
};

}  // namespace

std::span<const Form> signature_forms() { return kSignatureForms; }

}  // namespace grasp
