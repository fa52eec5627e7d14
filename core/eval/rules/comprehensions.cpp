#include <algorithm>

#include "eval/rules/elements.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

// Racket's `for` family. A step unrolls one element, and leaves the same loop over the rest:
//
//   (for/list ([x '(1 2)]) (f x))        becomes  (cons (f 1) (for/list ([x '(2)]) (f x)))
//   (for/fold ([a 0]) ([x '(1 2)]) (g a x))  becomes  (for/fold ([a (g 0 1)]) ([x '(2)]) (g a x))

/// What a loop makes of its body's values.
enum class Gathering : std::uint8_t { Nothing, List, And, Or, Fold };

bool is_guard_word(const Code& code) {
  return code.is_named("#:when") || code.is_named("#:unless") || code.is_named("#:break");
}

bool is_loop_binding(const Item& item) {
  return item->is_proper() && item->size() == 2 && is_formals((*item)[0]);
}

/// The items before `#:result`, in the accumulators of a `for/fold`.
std::span<const Item> accumulators_in(const Code& list) {
  const bool has_result = list.size() >= 2 && list[list.size() - 2].is_named("#:result");
  return list.from(0).first(list.size() - (has_result ? 2 : 0));
}

/// A loop's code, in its parts.
struct Loop {
  Loop(const Code& form, Gathering gathering, bool nests)
      : code(form), how(gathering), clauses_at(gathering == Gathering::Fold ? 2 : 1) {
    if (how == Gathering::Fold) accumulators = accumulators_in(code[1]);
    const std::span<const Item> clauses = code[clauses_at].items;
    std::size_t walked = 0;
    while (walked < clauses.size() && clauses[walked]->is_list() && !(nests && walked == 1))
      ++walked;
    std::size_t guarded = walked;
    while (guarded < clauses.size() && !clauses[guarded]->is_list()) guarded += 2;
    sequences = clauses.first(walked);
    guards = clauses.subspan(walked, guarded - walked);
    inner = clauses.subspan(guarded);
  }

  const Code& code;
  Gathering how;
  std::size_t clauses_at;
  std::span<const Item> accumulators;
  std::span<const Item> sequences;  ///< Those that are walked together,
  std::span<const Item> guards;     ///< the words and tests after them,
  std::span<const Item> inner;      ///< and the clauses of a loop within.
};

/// Writes what a loop becomes for its next element.
class Unroller {
 public:
  Unroller(const Loop& loop, const Redex& redex) : loop_(loop), redex_(redex) {}

  Result unroll() {
    std::vector<Binding> bindings;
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
    redex_.say(bindings.empty() ? "Go round the loop" : "Go round the loop with {bindings}");
    round_ = redex_.report.bound = make<Environment>(redex_.env, std::move(bindings));
    return become(guarded(loop_.guards), round_);
  }

 private:
  Result stop() {
    redex_.say("No elements are left");
    redex_.report.bound = totals_;
    return become(ending(), totals_);
  }

  /// The value once no element is left, in the scope of the accumulators.
  const Code* ending() const {
    switch (loop_.how) {
      case Gathering::Nothing:
        return constant(unspecified());
      case Gathering::List:
        return constant(null());
      case Gathering::Fold:
        return loop_.accumulators.size() < loop_.code[1].size() ? loop_.code[1].items.back().code
                                                                : totals();
      default:
        return constant(boolean(loop_.how == Gathering::And));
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

  /// This element's part, joined to that of the others.
  const Code* gathered() const {
    const bool nests = !loop_.inner.empty();
    const Code* part = nests ? inner_loop() : body_of(loop_.code, loop_.clauses_at + 1, round_);
    if (loop_.how == Gathering::Fold) return folded(part);
    // `and` gives the value of the last round, and the loop's own #true would hide that.
    if (loop_.how == Gathering::And && is_last_) return part;
    const std::string_view joiner = loop_.how == Gathering::Nothing ? "begin"
                                    : loop_.how == Gathering::And   ? "and"
                                    : loop_.how == Gathering::Or    ? "or"
                                    : nests                         ? "append"
                                                                    : "cons";
    const Spacing beside{.column = static_cast<std::uint16_t>(joiner.size() + 2)};
    const Spacing below{.column = beside.column, .breaks = 1};
    return list_code({{library_code(redex_, joiner)}, {part, beside}, {next(totals_), below}},
                     loop_.code.place);
  }

  const Code* folded(const Code* part) const {
    if (loop_.accumulators.size() == 1) return next(round_, part);
    // Several values have to be named before they can stand among the accumulators.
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

  /// The accumulators, starting from `first` or else from their own names as `scope` has them.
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
    if (loop_.how == Gathering::Fold)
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

  /// The loop over what is left. It is closed over its own surroundings, so rounds do not pile up.
  const Code* next(Environment* scope, const Code* total = nullptr) const {
    std::vector<Item> accumulators = restarted(scope, total);
    if (loop_.how == Gathering::Fold) {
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
  Environment* totals_ = nullptr;  ///< Binds the accumulators,
  Environment* round_ = nullptr;   ///< and this the element's variables too.
  std::vector<const Code*> rests_;
  bool is_last_ = false;
};

bool are_loop_clauses(const Code& clauses) {
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    if (is_guard_word(clauses[i]) ? ++i == clauses.size() : !is_loop_binding(clauses.items[i]))
      return false;
  }
  return clauses.is_proper();
}

template <Gathering How>
bool fits_loop(const Code& code) {
  if (How != Gathering::Fold) return code.size() >= 3 && are_loop_clauses(code[1]);
  const auto is_accumulator = [](const Item& item) {
    return is_loop_binding(item) && (*item)[0].is_identifier();
  };
  return code.size() >= 4 && code[1].is_proper() &&
         std::ranges::all_of(accumulators_in(code[1]), is_accumulator) && are_loop_clauses(code[2]);
}

template <Gathering How, bool Nests>
void scoping_loop(const Code& code, Scoping& scoping) {
  const Loop loop(code, How, Nests);
  scoping.spells_code = true;
  const int totals = scoping.scope();
  for (const Item& accumulator : loop.accumulators) {
    scoping.formals(accumulator->items[0], totals);
    scoping.expressions(accumulator->from(1));
  }
  if (How == Gathering::Fold && loop.accumulators.size() < code[1].size())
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

template <Gathering How, bool Nests>
constexpr Form loop_form(std::string_view keyword) {
  return {.keyword = keyword,
          .usage = How == Gathering::Fold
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
                const Loop loop(redex.code, How, Nests);
                return Unroller(loop, redex).unroll();
              },
          .scoping = scoping_loop<How, Nests>};
}

template <bool Nests>
constexpr Form kFoldLoop = loop_form<Gathering::Fold, Nests>(Nests ? "for*/fold" : "for/fold");

/// A sum or product becomes a fold, so that floats are added in Racket's order.
template <bool Nests, bool IsSum>
Result keep_total(const Redex& redex) {
  const Code& code = redex.code;
  const Code* total =
      identifier({intern(IsSum ? "sum" : "product"), make<Alias>(nullptr, redex.env)});
  const Code* start =
      combination(redex, {combination(redex, {total, constant(fixnum(IsSum ? 0 : 1))})});
  const Code* body = combination(
      redex, {library_code(redex, IsSum ? "+" : "*"), total, body_of(code, 2, redex.env)});
  redex.say(IsSum ? "Keep a running sum" : "Keep a running product");
  return become(with_items(code, {replaced(code.items[0], keyword_code(kFoldLoop<Nests>, &code[0])),
                                  {start},
                                  code.items[1],
                                  replaced(code.items[2], body)}),
                redex.env);
}

template <bool Nests, bool IsSum>
constexpr Form total_form(std::string_view keyword) {
  Form form = loop_form<Gathering::List, Nests>(keyword);
  form.rule = "for";
  form.open = nullptr;
  form.contract = keep_total<Nests, IsSum>;
  return form;
}

const Form kComprehensionForms[] = {
    loop_form<Gathering::Nothing, false>("for"),
    loop_form<Gathering::Nothing, true>("for*"),
    loop_form<Gathering::List, false>("for/list"),
    loop_form<Gathering::List, true>("for*/list"),
    loop_form<Gathering::And, false>("for/and"),
    loop_form<Gathering::And, true>("for*/and"),
    loop_form<Gathering::Or, false>("for/or"),
    loop_form<Gathering::Or, true>("for*/or"),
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
