#include "eval/rules/long_lists.h"

#include <algorithm>

#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "runtime/list_walk.h"

namespace grasp {
namespace {

constexpr std::size_t kCallsInBatch = 256;

/// The progress of a batched `map` or `filter`. Its heap objects are never changed, since a
/// continuation may return to them.
struct Progress {
  Value procedure;
  Value done;                ///< A list with a vector for each batch, the latest first.
  std::vector<Value> rests;  ///< What is left of each list.
};

Value joined(Value batches) {
  Value list = null();
  for (ListWalk walk(batches); const Pair* batch = walk.next();)
    list = list_of(as<Vector>(batch->car)->items, list);
  return list;
}

template <bool Filters>
Result finish_batch(const Redex& redex);

/// Becomes `(finish-batch procedure done rests elements (procedure element) ...)`.
template <bool Filters>
Result start_batch(Progress progress, const Redex& redex) {
  std::vector<const Code*> calls;
  std::vector<Value> elements;
  const auto is_pair = [](Value rest) { return rest->type == Type::Pair; };
  const Code* procedure = constant(progress.procedure);
  while (calls.size() < kCallsInBatch && std::ranges::all_of(progress.rests, is_pair)) {
    std::vector<const Code*> call{procedure};
    if (Filters) elements.push_back(as<Pair>(progress.rests[0])->car);
    for (Value& rest : progress.rests) {
      call.push_back(constant(as<Pair>(rest)->car));
      rest = as<Pair>(rest)->cdr;
    }
    calls.push_back(combination(redex, call));
  }
  if (calls.empty()) return yield(joined(progress.done));
  // The helper takes the caller's name, rule and group, so that `--skip` treats both alike.
  const Primitive& caller = *as<Primitive>(unnamed(redex.values[0]));
  Value finish = make<Primitive>(
      RewriterSpec{caller.label, {}, caller.rule, caller.group, finish_batch<Filters>});
  calls.insert(calls.begin(), {constant(finish), procedure, constant(progress.done),
                               constant(make<Vector>(std::move(progress.rests))),
                               constant(make<Vector>(std::move(elements)))});
  return become(combination(redex, calls), redex.env);
}

template <bool Filters>
Result finish_batch(const Redex& redex) {
  const std::span<const Value> results = redex.values.subspan(5);
  std::vector<Value> kept;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (!Filters) kept.push_back(results[i]);
    if (Filters && is_true(results[i])) kept.push_back(as<Vector>(redex.values[4])->items[i]);
  }
  return start_batch<Filters>(
      {redex.values[1], cons(make<Vector>(std::move(kept)), redex.values[2]),
       as<Vector>(redex.values[3])->items},
      redex);
}

}  // namespace

bool is_too_long_to_show(std::size_t count, const Redex& redex) {
  Interpreter& interpreter = redex.machine.interpreter();
  return count > interpreter.settings().max_term && interpreter.rule_options().batches_calls &&
         !interpreter.defers();
}

bool are_too_long_to_show(std::span<const Value> lists, const Redex& redex) {
  std::vector<ListWalk> walks(lists.begin(), lists.end());
  const auto goes_on = [](const ListWalk& walk) { return walk.rest()->type == Type::Pair; };
  const auto is_done = [](const ListWalk& walk) { return is_null(walk.rest()); };
  while (std::ranges::all_of(walks, goes_on)) {
    for (ListWalk& walk : walks) {
      if (walk.next() == nullptr) return false;  // The list is circular.
    }
  }
  const bool may_differ = !dialect_of(redex.env).equal_lengths;
  return is_too_long_to_show(walks[0].count(), redex) &&
         std::ranges::all_of(walks, [&](const ListWalk& walk) {
           return is_done(walk) || (may_differ && goes_on(walk));
         });
}

Result map_in_batches(Value procedure, std::span<const Value> lists, const Redex& redex) {
  return start_batch<false>({procedure, null(), {lists.begin(), lists.end()}}, redex);
}

Result filter_in_batches(Value predicate, Value list, const Redex& redex) {
  return start_batch<true>({predicate, null(), {list}}, redex);
}

}  // namespace grasp
