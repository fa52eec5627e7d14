// Library procedures that call their arguments. Each rewrites itself into the calls that it makes.
#include <fmt/format.h>

#include <algorithm>

#include "eval/interpreter.h"
#include "eval/rules/long_lists.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "runtime/list_walk.h"
#include "runtime/primitives/results.h"

namespace grasp {
namespace {

/// The lists that a procedure walks together.
class Lists {
 public:
  Lists(const Call& call, std::size_t first, const Redex& redex)
      : call_(call),
        must_agree_(dialect_of(redex.env).equal_lengths),
        first_(first),
        rests_(call.args.begin() + static_cast<std::ptrdiff_t>(first), call.args.end()) {
    if (!is_procedure(call[0])) call.reject(0, "a procedure");
  }

  /// Whether every list has an element left.
  bool more() const {
    bool all = true;
    for (std::size_t i = 0; i < rests_.size(); ++i) {
      if (rests_[i]->type != Type::Pair && !is_null(rests_[i])) call_.reject(first_ + i, "a list");
      all = all && !is_null(rests_[i]);
    }
    if (must_agree_ && !all && !std::ranges::all_of(rests_, is_null))
      throw SchemeError(fmt::format("{} expects lists of one length", call_.name));
    return all;
  }

  /// Returns the first element of each list, and moves past them.
  std::vector<const Code*> take() {
    std::vector<const Code*> firsts;
    for (Value& rest : rests_) {
      firsts.push_back(constant(as<Pair>(rest)->car));
      rest = as<Pair>(rest)->cdr;
    }
    return firsts;
  }

  std::vector<const Code*> rests() const { return constants(rests_); }

 private:
  const Call& call_;
  bool must_agree_;
  std::size_t first_;
  std::vector<Value> rests_;
};

using Codes = std::vector<const Code*>;

Codes operator+(Codes front, const Codes& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

/// Code for the callee and its first argument, as the start of a recursive call.
Codes again(const Redex& redex) { return constants(redex.values.first(2)); }

Result apply(const Redex& redex) {
  const Call call = call_of(redex);
  const auto spread = elements_of(call.args.back());
  if (!spread) call.reject(call.size() - 1, "a list as its last argument");
  redex.set_caption("Spread the list as the arguments of {1}");
  return become(
      combination(redex, constants(call.args.first(call.size() - 1)) + constants(*spread)),
      redex.env);
}

Result list_of_calls(const Redex& redex, const Codes& calls) {
  redex.set_caption(calls.empty() ? "There are no elements, so the result is empty"
                                  : "Call {1} on each element");
  if (calls.empty()) return yield(null());
  return become(combination(redex, Codes{library_code(redex, "list")} + calls), redex.env);
}

/// Throws LimitError if spelling out `count` calls as code would pass the memory limit.
void check_calls(std::size_t count, const Call& call) {
  constexpr std::size_t kBytesPerCall = 1000;
  const std::size_t limit = call.runtime.limits.max_memory;
  if (count > limit / kBytesPerCall) throw LimitError::memory(limit);
}

/// Whether a rule wrote the call. Measuring the list again in each such call would take quadratic
/// time.
bool is_rewritten(const Redex& redex) { return redex.code[0].tag == Code::Tag::Constant; }

Result map(const Redex& redex) {
  const Call call = call_of(redex);
  Lists lists(call, 1, redex);
  if (are_too_long_to_show(call.args.subspan(1), redex))
    return map_in_batches(call[0], call.args.subspan(1), redex);
  const Codes procedure{constant(call[0])};
  Codes calls;
  while (lists.more()) {
    check_calls(calls.size() * (call.size() - 1), call);
    calls.push_back(combination(redex, procedure + lists.take()));
  }
  return list_of_calls(redex, calls);
}

Result build_list(const Redex& redex) {
  const Call call = call_of(redex);
  const auto* count = as<Fixnum>(call[0]);
  if (count == nullptr || count->value < 0) call.reject(0, "a count");
  if (!is_procedure(call[1])) call.reject(1, "a procedure");
  const auto size = static_cast<std::size_t>(count->value);
  if (is_too_long_to_show(size, redex)) {
    check_room(call, size, kElementBytes + Heap::cost<Fixnum>());
    Value indexes = null();
    for (std::int64_t i = count->value; i-- > 0;) indexes = cons(fixnum(i), indexes);
    return map_in_batches(call[1], {&indexes, 1}, redex);
  }
  check_calls(size, call);
  Codes calls;
  for (std::int64_t i = 0; i < count->value; ++i) {
    calls.push_back(combination(redex, {constant(call[1]), constant(fixnum(i))}));
  }
  const Result result = list_of_calls(redex, calls);
  if (!calls.empty()) redex.set_caption("Call {2} on each index");
  return result;
}

Result for_each(const Redex& redex) {
  const Call call = call_of(redex);
  Lists lists(call, 1, redex);
  redex.set_caption(lists.more() ? "Call {1} on the next element" : "No elements are left");
  if (!lists.more()) return yield(unspecified());
  const Code* first = combination(redex, Codes{constant(call[0])} + lists.take());
  const Code* rest = combination(redex, again(redex) + lists.rests());
  return become(combination(redex, {library_code(redex, "begin"), first, rest}), redex.env);
}

Result filter(const Redex& redex) {
  const Call call = call_of(redex);
  Lists lists(call, 1, redex);
  redex.set_caption(lists.more() ? "Keep the next element if {1} accepts it"
                                 : "No elements are left");
  if (!lists.more()) return yield(call[1]);
  if (!is_rewritten(redex) && !dialect_of(redex.env).boolean_tests &&
      are_too_long_to_show(call.args.subspan(1), redex))
    return filter_in_batches(call[0], call[1], redex);
  const Code* element = lists.take()[0];
  const Code* rest = combination(redex, again(redex) + lists.rests());
  const Code* choice =
      if_code(redex, combination(redex, {constant(call[0]), element}),
              combination(redex, {library_code(redex, "cons"), element, rest}), rest);
  if (!dialect_of(redex.env).boolean_tests) return become(choice, redex.env);
  // Use the dialect's own `if`, which requires the predicate to return a boolean.
  std::vector<Item> items = choice->items;
  items[0].code = identifier({intern("if")});
  return become(list_code(std::move(items), redex.code.place), redex.env);
}

enum class Fold { LeftTotalFirst, LeftTotalLast, Right };

template <Fold How>
Result fold(const Redex& redex) {
  const Call call = call_of(redex);
  Lists lists(call, 2, redex);
  redex.set_caption(lists.more() ? "Combine the next element with {1}"
                                 : "No elements are left: the result is {result}");
  if (!lists.more()) return yield(call[1]);
  const Codes procedure{constant(call[0])};
  const Codes total{constant(call[1])};
  if (How == Fold::Right && call.size() == 3 && !is_rewritten(redex) &&
      are_too_long_to_show(call.args.subspan(2), redex)) {
    Value backwards = null();
    for (ListWalk walk(call[2]); const Pair* pair = walk.next();)
      backwards = cons(pair->car, backwards);
    return become(combination(redex, Codes{library_code(redex, "fold")} + procedure + total +
                                         Codes{constant(backwards)}),
                  redex.env);
  }
  const Codes firsts = lists.take();
  if (How == Fold::Right) {
    const Code* rest = combination(redex, again(redex) + total + lists.rests());
    return become(combination(redex, procedure + firsts + Codes{rest}), redex.env);
  }
  const Code* next = combination(
      redex, procedure + (How == Fold::LeftTotalFirst ? total + firsts : firsts + total));
  return become(combination(redex, again(redex) + Codes{next} + lists.rests()), redex.env);
}

Result reduce(const Redex& redex) {
  const Call call = call_of(redex);
  Lists lists(call, 2, redex);
  redex.set_caption(lists.more() ? "Fold, starting from the first element"
                                 : "There are no elements");
  if (!lists.more()) return yield(call[1]);
  const Codes start = Codes{library_code(redex, "fold"), constant(call[0])} + lists.take();
  return become(combination(redex, start + lists.rests()), redex.env);
}

Result consume_values(const Redex& redex) {
  const auto* several = as<Values>(redex.values[0]);
  const Codes values = constants(several != nullptr ? several->items : redex.values);
  redex.set_caption("Pass the values to the consumer");
  return become(combination(redex, Codes{&redex.code[2]} + values), redex.env);
}

/// `(call-with-values (lambda () expression) consumer)`, with the expression being evaluated.
constexpr Form kProducing{
    .keyword = "call-with-values",
    .rule = kValuesRule,
    .group = "higher-order",
    .fits = has_items<3>,
    .open = takes<1>,
    .operand = [](const Code& code, std::size_t) -> const Item& { return code[1].items[2]; },
    .takes_several = true,
    .contract = consume_values,
    .scoping =
        [](const Code& code, Scoping& scoping) {
          for (const Item* item : {code[1].items.data(), &code[1].items[2], &code.items[2]}) {
            scoping.add(*item, Scoping::Use::Expression);
          }
        }};

Result call_with_values(const Redex& redex) {
  const Code* producer = combination(redex, {library_code(redex, "lambda"), combination(redex, {}),
                                             thunk_call(redex, redex.values[1])});
  redex.set_caption("Run the producer");
  return become(combination(redex, {keyword_code(kProducing), producer, constant(redex.values[2])}),
                redex.env);
}

constexpr std::string_view kHigherOrder = "higher-order";
constexpr RewriterSpec kHigherOrderRewriters[] = {
    {"apply", {2}, "apply", kHigherOrder, apply},
    {"map", {2}, "map", kHigherOrder, map},
    {"build-list", {2, 2}, "map", kHigherOrder, build_list},
    {"for-each", {2}, "for-each", kHigherOrder, for_each},
    {"filter", {2, 2}, "filter", kHigherOrder, filter},
    {"fold", {3}, "fold", kHigherOrder, fold<Fold::LeftTotalLast>},
    {"foldl", {3}, "fold", kHigherOrder, fold<Fold::LeftTotalLast>},
    {"fold-left", {3}, "fold", kHigherOrder, fold<Fold::LeftTotalFirst>},
    {"fold-right", {3}, "fold", kHigherOrder, fold<Fold::Right>},
    {"foldr", {3}, "fold", kHigherOrder, fold<Fold::Right>},
    {"reduce", {3, 3}, "fold", kHigherOrder, reduce},
    {"call-with-values", {2, 2}, kValuesRule, kHigherOrder, call_with_values},
};

}  // namespace

std::span<const RewriterSpec> higher_order_rewriters() { return kHigherOrderRewriters; }

}  // namespace grasp
