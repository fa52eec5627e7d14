#include <algorithm>

#include "eval/rules/formals.h"
#include "eval/rules/loop.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

// Racket's `for` family: its syntax and its scopes.

bool is_guard_word(const Code& code) {
  return code.is_named("#:when") || code.is_named("#:unless") || code.is_named("#:break");
}

bool is_loop_binding(const Item& item) {
  return item->is_proper() && item->size() == 2 && is_formals((*item)[0]);
}

bool are_loop_clauses(const Code& clauses) {
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    if (is_guard_word(clauses[i]) ? ++i == clauses.size() : !is_loop_binding(clauses.items[i]))
      return false;
  }
  return clauses.is_proper();
}

template <LoopResult How>
bool fits_loop(const Code& code) {
  if (How != LoopResult::Fold) return code.size() >= 3 && are_loop_clauses(code[1]);
  const auto is_accumulator = [](const Item& item) {
    return is_loop_binding(item) && (*item)[0].is_identifier();
  };
  return code.size() >= 4 && code[1].is_proper() &&
         std::ranges::all_of(accumulators_in(code[1]), is_accumulator) && are_loop_clauses(code[2]);
}

template <LoopResult How, bool Nests>
void scoping_loop(const Code& code, Scoping& scoping) {
  const Loop loop(code, How, Nests);
  scoping.spells_code = true;
  const int totals = scoping.scope();
  for (const Item& accumulator : loop.accumulators) {
    scoping.formals(accumulator->items[0], totals);
    scoping.expressions(accumulator->from(1));
  }
  if (How == LoopResult::Fold && loop.accumulators.size() < code[1].size())
    scoping.add(code[1].items.back(), Scoping::Use::Expression, totals);
  int outer = 0;
  int scope = scoping.scope(totals);
  const std::span<const Item> clauses = code[loop.clauses_at].items;
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    const bool is_guard = !clauses[i]->is_list();
    if (is_guard) {
      scoping.add(clauses[++i], Scoping::Use::Expression, scope);
    } else {
      scoping.formals(clauses[i]->items[0], scope);
      scoping.expressions(clauses[i]->from(1), outer);
    }
    if (!is_guard && !Nests) continue;
    outer = scope;
    scope = scoping.scope(outer);
  }
  scoping.body(code.from(loop.clauses_at + 1), scope);
}

template <LoopResult How, bool Nests>
constexpr Form loop_form(std::string_view keyword) {
  return {.keyword = keyword,
          .usage = How == LoopResult::Fold
                       ? "(for/fold ([name start] ...) ([name sequence] ...) body ...)"
                       : "(for ([name sequence] ...) body ...)",
          .rule = {"for", Rule::Kind::Round},
          .group = "bindings",
          .fits = fits_loop<How>,
          .open =
              [](Frame& frame) {
                const Loop loop(*frame.code, How, Nests);
                frame.count =
                    static_cast<std::uint32_t>(loop.accumulators.size() + loop.sequences.size());
              },
          .operand = [](const Code& code, std::size_t index) -> const Item& {
            const Loop loop(code, How, Nests);
            const std::size_t totals = loop.accumulators.size();
            return (index < totals ? loop.accumulators[index] : loop.sequences[index - totals])
                ->items[1];
          },
          .contract =
              [](const Redex& redex) {
                return unroll_loop({redex.code, How, Nests}, redex);
              },
          .scoping = scoping_loop<How, Nests>};
}

template <bool Nests>
constexpr Form kFoldLoop = loop_form<LoopResult::Fold, Nests>(Nests ? "for*/fold" : "for/fold");

/// A sum or product becomes a fold, so that floats are added in Racket's order.
template <bool Nests, bool IsSum>
Result keep_total(const Redex& redex) {
  const Code& code = redex.code;
  for (const Item& form : code.from(2)) reject_loop_word(*form);
  const Code* total =
      identifier({intern(IsSum ? "sum" : "product"), make<Alias>(nullptr, redex.env)});
  const Code* start =
      combination(redex, {combination(redex, {total, constant(fixnum(IsSum ? 0 : 1))})});
  const Code* body = combination(
      redex, {library_code(redex, IsSum ? "+" : "*"), total, body_of(code, 2, redex.env)});
  redex.set_caption(IsSum ? "Keep a running sum" : "Keep a running product");
  return become(with_items(code, {replaced(code.items[0], keyword_code(kFoldLoop<Nests>, &code[0])),
                                  {start},
                                  code.items[1],
                                  replaced(code.items[2], body)}),
                redex.env);
}

template <bool Nests, bool IsSum>
constexpr Form total_form(std::string_view keyword) {
  Form form = loop_form<LoopResult::List, Nests>(keyword);
  form.rule = "for";
  form.open = nullptr;
  form.contract = keep_total<Nests, IsSum>;
  return form;
}

const Form kComprehensionForms[] = {
    loop_form<LoopResult::Nothing, false>("for"),
    loop_form<LoopResult::Nothing, true>("for*"),
    loop_form<LoopResult::List, false>("for/list"),
    loop_form<LoopResult::List, true>("for*/list"),
    loop_form<LoopResult::And, false>("for/and"),
    loop_form<LoopResult::And, true>("for*/and"),
    loop_form<LoopResult::Or, false>("for/or"),
    loop_form<LoopResult::Or, true>("for*/or"),
    kFoldLoop<false>,
    kFoldLoop<true>,
    total_form<false, true>("for/sum"),
    total_form<true, true>("for*/sum"),
    total_form<false, false>("for/product"),
    total_form<true, false>("for*/product"),
};

}  // namespace

std::span<const Form> comprehension_forms() { return kComprehensionForms; }

}  // namespace grasp
