#include <algorithm>

#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/effects.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

// Racket's `with-handlers`, and HtDP's `check-error`.

bool fits_handlers(const Code& code) {
  return code.size() >= 3 && code[1].is_proper() &&
         std::ranges::all_of(code[1].items, [](const Item& item) {
           return item->is_proper() && item->size() == 2;
         });
}

void scoping_handlers(const Code& code, Scoping& scoping) {
  for (const Item& clause : code[1].items) scoping.expressions(clause->items);
  scoping.body(code.from(2), 0);
}

/// A `cond` that tries each predicate, and raises the object again if none accepts it.
const Code* try_handlers(const Frame& frame, Value raised, const Redex& redex) {
  const auto given = [&](const Code* procedure) {
    return combination(redex, {procedure, constant(raised)});
  };
  std::vector<Item> clauses;
  for (const Item& clause : (*frame.code)[1].items) {
    clauses.push_back({combination(redex, {given(&(*clause)[0]), given(&(*clause)[1])}),
                       clauses.empty() ? Spacing{} : Spacing{.breaks = 1}});
  }
  clauses.push_back(
      {combination(redex, {library_code(redex, "else"), given(library_code(redex, "raise"))}),
       {.breaks = 1}});
  return closed(headed(library_code(redex, "cond"), std::move(clauses), redex.code.place),
                frame.env);
}

Result miss_error(const Redex& redex) {
  throw SchemeError("the check failed: there was no error, but the value " +
                    brief(redex.values[0], dialect_of(redex.env)));
}

const Code* compare_message(const Frame& frame, Value raised, const Redex& redex) {
  const auto* condition = as<Condition>(raised);
  if (frame.code->size() == 2 || condition == nullptr)
    return constant(boolean(condition != nullptr));
  Value message = string_from_utf8(condition->original_text());
  return closed(combination(redex, {library_code(redex, "check-expect"), constant(message),
                                    &(*frame.code)[2]}),
                frame.env);
}

constexpr Form kHandlerForms[] = {
    {.keyword = "with-handlers",
     .usage = "(with-handlers ([predicate handler] ...) body ...)",
     .rule = "with-handlers",
     .group = "control",
     .trait = Form::Trait::Catches,
     .fits = [](const Code& code) { return code.size() == 3 && fits_handlers(code); },
     .open = takes<1>,
     .operand = items_from<2>,
     .takes_several = true,
     .contract = body_returns,
     .recover = try_handlers,
     .scoping = scoping_handlers},
    {.keyword = "with-handlers",
     .rule = "with-handlers",
     .group = "control",
     .fits = fits_handlers,
     .contract = with_one_body_form,
     .scoping = scoping_handlers},
};

constexpr Form kCheckForms[] = {
    {.keyword = "check-error",
     .usage = "(check-error expression message), with or without the message",
     .rule = kErrorRule,
     .trait = Form::Trait::Catches,
     .fits = has_items<2, 3>,
     .open = takes<1>,
     .operand = items_from<1>,
     .contract = miss_error,
     .recover = compare_message},
};

}  // namespace

std::span<const Form> handler_forms() { return kHandlerForms; }
std::span<const Form> check_forms() { return kCheckForms; }

}  // namespace grasp
