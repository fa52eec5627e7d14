// Choosing between branches.
#include <fmt/format.h>

#include <algorithm>

#include "eval/datum.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/equality.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

/// Whether the form's tests must be booleans. Forms that a rule or a macro has written are exempt.
bool wants_booleans(const Redex& redex) {
  const Code& head = redex.code[0];
  return dialect_of(redex.env).boolean_tests && head.is_identifier() && head.id.alias == nullptr;
}

[[noreturn]] void reject_test(const Code& head, Value value, Environment* env) {
  const std::string& name = head.id.name->text;
  const std::string given = brief(value, dialect_of(env));
  throw SchemeError(fmt::format("{} expects #true or #false, but got {}", name, given),
                    fmt::format("{}: question result is not true or false: {}", name, given));
}

bool test_holds(const Redex& redex) {
  Value test = redex.values[0];
  if (const auto* truth = as<Boolean>(test)) return truth->value;
  if (test->type != Type::Keyword && wants_booleans(redex))
    reject_test(redex.code[0], test, redex.env);
  return true;
}

Result check_last_test(const Redex& redex) {
  if (redex.values[0]->type != Type::Boolean)
    reject_test(*redex.code.body, redex.values[0], redex.env);
  return yield(redex.values[0]);
}

constexpr Form kLastTest = hidden_frame_form(check_last_test);

/// Continues with the last operand of `and` or `or`. Where tests must be booleans, a hidden frame
/// checks that operand too.
Result last_operand(const Redex& redex) {
  const Code* last = redex.code.items.back().code;
  const std::size_t depth = redex.machine.depth();
  const bool has_hidden_frame =
      depth > 0 && redex.machine.stack().frames[depth - 1].form == &kLastTest;
  if (has_hidden_frame || !wants_booleans(redex)) return become(last, redex.env);
  return become(with_hidden_frame(kLastTest, last, redex.env, &redex.code[0]), redex.env);
}

Result choose_branch(const Redex& redex) {
  if (test_holds(redex)) {
    redex.set_caption(redex.values[0]->type == Type::Boolean
                          ? "The test is true: take the first branch"
                          : "{0} is not false, so it counts as true: take the first branch");
    return become(&redex.code[2], redex.env);
  }
  if (redex.code.size() == 3) {
    redex.set_caption("The test is false, and there is no second branch");
    return yield(unspecified());
  }
  redex.set_caption("The test is false: take the second branch");
  return become(&redex.code[3], redex.env);
}

/// The result of a chosen clause: its body, the call of its `=>` receiver, or the test's value.
Result enter_clause(const Code& clause, const Redex& redex) {
  Value value = redex.values[0]->type == Type::Keyword ? unspecified() : redex.values[0];
  if (clause.size() == 1) return yield(value);
  if (clause.size() == 3 && is_keyword(clause[1], redex.env, "=>")) {
    redex.set_caption("Pass {0} to the clause's procedure");
    return become(combination(redex, {&clause[2], constant(value)}), redex.env);
  }
  return become(body_of(clause, 1, redex.env), redex.env);
}

bool is_clause(const Item& item) { return item->is_proper() && item->size() >= 1; }

bool fits_cond(const Code& code) {
  return code.size() >= 2 && std::ranges::all_of(code.from(1), is_clause);
}

const Item& first_test(const Code& code, std::size_t /*index*/) { return code[1].items[0]; }

Result cond(const Redex& redex) {
  if (test_holds(redex)) {
    redex.set_caption(redex.values[0]->type == Type::Keyword
                          ? "No test was true: take the else clause"
                          : "The test is true: take this clause");
    return enter_clause(redex.code[1], redex);
  }
  if (redex.code.size() == 2) {
    if (wants_booleans(redex))
      throw SchemeError("no question of this cond is true",
                        "cond: all question results were false");
    redex.set_caption("The test is false, and no clause is left");
    return yield(unspecified());
  }
  redex.set_caption("The test is false: drop this clause");
  return become(without_first(redex.code), redex.env);
}

void scoping_cond(const Code& code, Scoping& scoping) {
  for (const Item& clause : code.from(1)) {
    scoping.add(clause->items[0], Scoping::Use::Expression);
    scoping.body(clause->from(1), 0);
  }
}

bool fits_case(const Code& code) {
  return code.size() >= 2 && std::ranges::all_of(code.from(2), [](const Item& clause) {
           return is_clause(clause) && clause->size() >= 2 &&
                  ((*clause)[0].is_proper() || (*clause)[0].is_named("else"));
         });
}

Result select_case(const Redex& redex) {
  const auto same = dialect_of(redex.env).case_uses_equal ? equal : eqv;
  const auto matches = [&](const Item& datum) { return same(datum_of(*datum), redex.values[0]); };
  for (const Item& clause : redex.code.from(2)) {
    const Code& data = (*clause)[0];
    if (data.is_list() && !std::ranges::any_of(data.items, matches)) continue;
    redex.set_caption(data.is_list() ? "{0} is in this clause: take it"
                                     : "{0} is in no clause: take the else clause");
    return enter_clause(*clause, redex);
  }
  redex.set_caption("{0} is in no clause");
  return yield(unspecified());
}

void scoping_case(const Code& code, Scoping& scoping) {
  scoping.add(code.items[1], Scoping::Use::Expression);
  for (const Item& clause : code.from(2)) scoping.body(clause->from(1), 0);
}

/// `and` stops at the first false operand, and `or` at the first true one.
template <bool StopsOn>
Result short_circuit(const Redex& redex) {
  const Code& code = redex.code;
  if (code.size() <= 2) {
    redex.set_caption(code.size() == 1 ? "{redex} is {result}"
                                       : "The last operand gives the value");
    return code.size() == 1 ? yield(boolean(!StopsOn)) : last_operand(redex);
  }
  if (test_holds(redex) == StopsOn) {
    redex.set_caption(StopsOn ? "{0} counts as true, so {head} stops there"
                              : "One is false, so {head} stops there");
    return yield(redex.values[0]);
  }
  redex.set_caption(StopsOn ? "This one is false: try the next" : "This one is true: try the next");
  return code.size() > 3 ? become(without_first(code), redex.env) : last_operand(redex);
}

template <bool RunsOn>
Result guard_body(const Redex& redex) {
  const bool truth = test_holds(redex);
  if (truth != RunsOn) {
    redex.set_caption(truth ? "The test is true: skip the body"
                            : "The test is false: skip the body");
    return yield(unspecified());
  }
  redex.set_caption(truth ? "The test is true: evaluate the body"
                          : "The test is false: evaluate the body");
  return become(body_of(redex.code, 2, redex.env), redex.env);
}

void scoping_guarded(const Code& code, Scoping& scoping) {
  scoping.add(code.items[1], Scoping::Use::Expression);
  scoping.body(code.from(2), 0);
}

constexpr Form conditional(std::string_view keyword, std::string_view usage, Form form) {
  form.keyword = keyword;
  form.rule = keyword;
  form.usage = usage;
  form.group = "conditionals";
  if (form.open == nullptr) form.open = takes<1>;
  if (form.operand == nullptr) form.operand = items_from<1>;
  return form;
}

// Not constexpr: under UBSan, GCC cannot tell that an inline function's address is not null.
const Form kConditionalForms[] = {
    conditional("if", "(if test consequent alternative)",
                {.fits = has_items<3, 4>, .contract = choose_branch}),
    conditional("cond", "(cond (test expression ...) ... (else expression ...))",
                {.trait = Form::Trait::TakesElse,
                 .fits = fits_cond,
                 .operand = first_test,
                 .contract = cond,
                 .scoping = scoping_cond}),
    conditional("case", "(case key ((datum ...) expression ...) ... (else expression ...))",
                {.fits = fits_case, .contract = select_case, .scoping = scoping_case}),
    conditional(
        "and", "(and expression ...)",
        {.fits = has_items<1>, .open = takes_first_unless_last, .contract = short_circuit<false>}),
    conditional(
        "or", "(or expression ...)",
        {.fits = has_items<1>, .open = takes_first_unless_last, .contract = short_circuit<true>}),
    conditional("when", "(when test expression ...)",
                {.fits = has_items<3>, .contract = guard_body<true>, .scoping = scoping_guarded}),
    conditional("unless", "(unless test expression ...)",
                {.fits = has_items<3>, .contract = guard_body<false>, .scoping = scoping_guarded}),
    {.keyword = "else"},
    {.keyword = "=>"},
};

}  // namespace

std::span<const Form> conditional_forms() { return kConditionalForms; }

}  // namespace grasp
