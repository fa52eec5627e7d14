#include "eval/rules/loop.h"

#include <algorithm>

#include "eval/rules/elements.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/scopes.h"

namespace grasp {
namespace {

/// Builds the code that a loop becomes for its next element.
class Unroller {
 public:
  Unroller(const Loop& loop, const Redex& redex) : loop_(loop), redex_(redex) {}

  Result unroll() {
    Bindings bindings;
    for (std::size_t i = 0; i < loop_.accumulators.size(); ++i)
      bindings.push_back(bind((*loop_.accumulators[i])[0], redex_.values[i]));
    totals_ = make<Environment>(redex_.env, bindings);
    redex_.report.bound_count = bindings.size();
    for (std::size_t i = 0; i < loop_.sequences.size(); ++i) {
      const std::optional<Element> element =
          first_element(redex_.values[loop_.accumulators.size() + i], redex_);
      if (!element) return stop();
      const Code& names = (*loop_.sequences[i])[0];
      if (names.is_identifier()) {
        bindings.push_back(bind(names, element->value));
      } else {
        bind_formals(names, values_for(names, element->value), bindings);
      }
      rests_.push_back(element->rest);
      is_last_ = is_last_ || element->is_last;
    }
    redex_.set_caption(bindings.empty() ? "Go round the loop"
                                        : "Go round the loop with {bindings}");
    round_ = redex_.report.bound = make<Environment>(redex_.env, std::move(bindings));
    return become(guarded(loop_.guards), round_);
  }

 private:
  Result stop() {
    redex_.set_caption("No elements are left");
    redex_.report.bound = totals_;
    return become(ending(), totals_);
  }

  /// The value once no element is left, in the scope of the accumulators.
  const Code* ending() const {
    switch (loop_.how) {
      case LoopResult::Nothing:
        return constant(unspecified());
      case LoopResult::List:
        return constant(null());
      case LoopResult::Fold:
        return loop_.accumulators.size() < loop_.code[1].size() ? loop_.code[1].items.back().code
                                                                : totals();
      default:
        return constant(boolean(loop_.how == LoopResult::And));
    }
  }

  const Code* totals() const {
    std::vector<const Code*> parts{library_code(redex_, "values")};
    for (const Item& accumulator : loop_.accumulators) parts.push_back(&(*accumulator)[0]);
    return parts.size() == 2 ? parts[1] : combination(redex_, parts);
  }

  const Code* guarded(std::span<const Item> guards) const {
    if (guards.empty()) return gathered();
    const Code* taken = guarded(guards.subspan(2));
    if (guards[0]->is_named("#:when")) return if_code(redex_, guards[1].code, taken, next(totals_));
    const Code* left = guards[0]->is_named("#:break") ? closed(ending(), totals_) : next(totals_);
    return if_code(redex_, guards[1].code, left, taken);
  }

  /// The code for this element, combined with the loop over the remaining elements.
  const Code* gathered() const {
    const bool nests = !loop_.inner.empty();
    const Code* part = nests ? inner_loop() : body_of(loop_.code, loop_.clauses_at + 1, round_);
    if (loop_.how == LoopResult::Fold) return folded(part);
    // `for/and` gives the value of its last round, which the #true of an empty loop would replace.
    if (loop_.how == LoopResult::And && is_last_) return part;
    const std::string_view joiner = loop_.how == LoopResult::Nothing ? "begin"
                                    : loop_.how == LoopResult::And   ? "and"
                                    : loop_.how == LoopResult::Or    ? "or"
                                    : nests                          ? "append"
                                                                     : "cons";
    const Spacing beside{.column = static_cast<std::uint16_t>(joiner.size() + 2)};
    const Spacing below{.column = beside.column, .breaks = 1};
    return list_code({{library_code(redex_, joiner)}, {part, beside}, {next(totals_), below}},
                     loop_.code.place);
  }

  const Code* folded(const Code* part) const {
    if (loop_.accumulators.size() == 1) return next(round_, part);
    // Multiple values must be bound to names before they can become the accumulators' initial
    // values.
    std::vector<Item> names;
    for (const Item& accumulator : loop_.accumulators) names.push_back({&(*accumulator)[0]});
    const Code* binding =
        combination(redex_, {list_code(std::move(names), loop_.code.place), closed(part, round_)});
    return closed(
        headed(library_code(redex_, "let-values"),
               {{combination(redex_, {binding})}, {next(nullptr), {.column = 2, .breaks = 1}}},
               loop_.code.place),
        redex_.env);
  }

  /// The accumulator clauses of the next round. Each starts from `first` if given, or else from its
  /// own name in `scope`.
  std::vector<Item> restarted(Environment* scope, const Code* first = nullptr) const {
    std::vector<Item> items;
    for (const Item& item : loop_.accumulators) {
      const Code* start = first != nullptr ? first : &(*item)[0];
      items.push_back(replaced(
          item, with_items(*item, {item->items[0],
                                   replaced(item->items[1],
                                            scope != nullptr ? closed(start, scope) : start)})));
    }
    return items;
  }

  const Code* with_header(std::vector<Item> accumulators, std::vector<Item> clauses) const {
    std::vector<Item> items = loop_.code.items;
    if (loop_.how == LoopResult::Fold)
      items[1].code = with_items(loop_.code[1], std::move(accumulators));
    items[loop_.clauses_at].code = with_items(loop_.code[loop_.clauses_at], std::move(clauses));
    const Code* loop = with_items(loop_.code, std::move(items));
    loop->body = loop_.code.body;
    return loop;
  }

  const Code* inner_loop() const {
    std::vector<Item> clauses(loop_.inner.begin(), loop_.inner.end());
    if (std::ranges::any_of(clauses, [](const Item& item) { return item->is_named("#:break"); }))
      throw SchemeError("#:break is not supported among the clauses of an inner loop");
    clauses[0].spacing = loop_.code[loop_.clauses_at].items[0].spacing;
    return with_header(restarted(nullptr), std::move(clauses));
  }

  /// The loop over the remaining elements. It is closed over the loop's own environment, so that
  /// the rounds' scopes do not pile up.
  const Code* next(Environment* scope, const Code* total = nullptr) const {
    std::vector<Item> accumulators = restarted(scope, total);
    if (loop_.how == LoopResult::Fold) {
      const std::span<const Item> result = loop_.code[1].from(accumulators.size());
      accumulators.insert(accumulators.end(), result.begin(), result.end());
    }
    std::vector<Item> clauses = loop_.code[loop_.clauses_at].items;
    for (std::size_t i = 0; i < rests_.size(); ++i)
      clauses[i].code = with_items(
          *clauses[i], {clauses[i]->items[0], replaced(clauses[i]->items[1], rests_[i])});
    // A loop with no sequence goes round once.
    if (rests_.empty())
      clauses = {{combination(redex_, {identifier({intern("_")}), constant(null())})}};
    const Code* loop = with_header(std::move(accumulators), std::move(clauses));
    return scope != nullptr ? closed(loop, redex_.env) : loop;
  }

  const Loop& loop_;
  const Redex& redex_;
  Environment* totals_ = nullptr;  ///< Binds the accumulators.
  Environment* round_ = nullptr;   ///< Binds the current element's variables, inside `totals_`.
  std::vector<const Code*> rests_;
  bool is_last_ = false;
};

}  // namespace

void reject_loop_word(const Code& form) {
  if (is_parameter_marker(form))
    throw SchemeError(form.id.name->text +
                      " is not supported in a loop's body: put it among the clauses");
}

Result unroll_loop(const Loop& loop, const Redex& redex) {
  for (const Item& form : loop.code.from(loop.clauses_at + 1)) reject_loop_word(*form);
  return Unroller(loop, redex).unroll();
}

}  // namespace grasp
