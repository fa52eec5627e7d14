#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "runtime/equality.h"
#include "runtime/list_walk.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "runtime/tables/hashing.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

bool is_pair(const Object* value) { return value->type == Type::Pair; }
bool is_atom(const Object* value) { return !is_pair(value) && !is_null(value); }

[[noreturn]] void reject_short(const Call& call, std::size_t least) {
  if (least == 1) call.reject(0, "a list that is not empty");
  call.reject(0, fmt::format("a list of at least {} elements", least));
}

// Selectors.

Value car_of(Call& call, const Pair& pair) {
  call.holder = &pair;
  return pair.car;
}

// `path` is the letters between `c` and `r` in a name such as `cadr`. `taken` is the end of `path`
// that succeeded.
[[noreturn]] void reject_path(const Call& call, std::string_view path, std::string_view taken) {
  if (path.size() > 1 && path.find('a', 1) == std::string_view::npos) {
    reject_short(call, path.size());
  }
  call.reject(0, taken.empty() ? "a pair" : fmt::format("a pair whose c{}r is a pair", taken));
}

Value follow(Call& call, std::string_view path) {
  Value value = call[0];
  for (std::size_t i = path.size(); i-- > 0;) {
    const auto* pair = as<Pair>(value);
    if (pair == nullptr) reject_path(call, path, path.substr(i + 1));
    if (i == 0 && path[i] == 'a') return car_of(call, *pair);
    value = path[i] == 'a' ? pair->car : pair->cdr;
  }
  return value;
}

template <char... Letters>
Value cxr(Call& call) {
  static constexpr char kPath[] = {Letters...};
  return follow(call, {kPath, sizeof...(Letters)});
}

// The tail after `count` pairs, of a list that is known to be long enough.
Value skip(Value list, std::size_t count) {
  for (; count > 0; --count) list = static_cast<Pair*>(list)->cdr;
  return list;
}

// The tail after `count` pairs, or null if the list is too short. Whole turns of a cycle are
// skipped.
Value tail_after(Value list, const Object* count) {
  const auto* small = as<Fixnum>(count);
  ListWalk walk(list);
  while (small == nullptr || std::cmp_less(walk.count(), small->value)) {
    if (walk.next() != nullptr) continue;
    if (walk.period() == 0) return nullptr;
    const std::size_t period = walk.period();
    const auto* turn = as<Fixnum>(remainder(count, from_size(period), Rounding::Floor));
    return skip(walk.rest(),
                static_cast<std::size_t>(turn->value) + period - walk.count() % period);
  }
  return walk.rest();
}

Value tail_at(const Call& call, std::size_t index) {
  count_at(call, index);
  if (Value tail = tail_after(call[0], call[index])) return tail;
  if (const auto* small = as<Fixnum>(call[index])) {
    reject_short(call, static_cast<std::size_t>(small->value));
  }
  call.reject(0, fmt::format("a list of at least {} elements", brief(call[index])));
}

Value list_tail(Call& call) { return tail_at(call, 1); }

Value list_ref(Call& call) {
  count_at(call, 1);
  if (const auto* pair = as<Pair>(tail_after(call[0], call[1]))) return car_of(call, *pair);
  call.reject(0, fmt::format("a list with an element at index {}", brief(call[1])));
}

template <std::size_t Ordinal>
Value nth(Call& call) {
  const auto* pair = as<Pair>(call[0]);
  for (std::size_t i = 1; i < Ordinal && pair != nullptr; ++i) pair = as<Pair>(pair->cdr);
  if (pair == nullptr) reject_short(call, Ordinal);
  return car_of(call, *pair);
}

Value rest(Call& call) { return object_at<Pair>(call, 0, "a list that is not empty").cdr; }

Value car_and_cdr(Call& call) {
  const Pair& pair = object_at<Pair>(call, 0, "a pair");
  return two_values(pair.car, pair.cdr);
}

// The number of pairs in the first argument, which may be improper but not circular.
std::size_t pair_count(const Call& call, std::size_t least = 0) {
  ListWalk walk(call[0]);
  if (walk.finish().period() != 0) call.reject(0, "a list that is not circular");
  if (walk.count() < least) reject_short(call, least);
  return walk.count();
}

Value final_pair(Call& call) { return skip(call[0], pair_count(call, 1) - 1); }
Value last_pair(Call& call) { return is_null(call[0]) ? call[0] : final_pair(call); }
Value last(Call& call) { return car_of(call, *as<Pair>(final_pair(call))); }

// Measures.

Value length(Call& call) {
  ListWalk walk(call[0]);
  if (!is_null(walk.finish().rest())) call.reject(0, "a list");
  return from_size(walk.count());
}

bool is_circular(Value list) { return ListWalk(list).finish().period() != 0; }
Value is_list(Call& call) { return boolean(is_null(ListWalk(call[0]).finish().rest())); }
Value is_dotted(Call& call) { return boolean(is_atom(ListWalk(call[0]).finish().rest())); }
Value length_if_finite(Call& call) { return is_circular(call[0]) ? boolean(false) : length(call); }

Value is_null_list(Call& call) {
  if (is_atom(call[0])) call.reject(0, "a list");
  return boolean(is_null(call[0]));
}

// Parts.

// New pairs for the first elements of a list that is known to have them.
Value copy_front(const Call& call, Value list, std::size_t count, Value tail = null()) {
  check_room(call, count, kElementBytes);
  std::vector<Value> items(count);
  for (Value& item : items) {
    item = as<Pair>(list)->car;
    list = as<Pair>(list)->cdr;
  }
  return list_of(items, tail);
}

Value take(Call& call) {
  tail_at(call, 1);
  return copy_front(call, call[0], count_at(call, 1));
}

// The length of the first argument minus the second argument: the elements that `drop-right` keeps.
std::size_t front_count(const Call& call) {
  tail_at(call, 1);
  return pair_count(call) - count_at(call, 1);
}

Value take_right(Call& call) { return skip(call[0], front_count(call)); }
Value drop_right(Call& call) { return copy_front(call, call[0], front_count(call)); }
Value split_at(Call& call) { return two_values(take(call), list_tail(call)); }
Value except_last(Call& call) { return copy_front(call, call[0], pair_count(call, 1) - 1); }

Value sublist(Call& call) {
  const std::vector<Value> items = list_at(call, 0);
  return new_list(call, slice_at(call, 1, items));
}

Value list_copy(Call& call) {
  const std::size_t count = pair_count(call);
  return copy_front(call, call[0], count, skip(call[0], count));
}

// Constructors.

Value cons_star(Call& call) {
  return new_list(call, call.args.first(call.size() - 1), call.args.back());
}

Value make_list(Call& call) {
  const std::size_t count = count_at(call, 0);
  check_room(call, count, kElementBytes);
  return list_of(std::vector(count, call.size() > 1 ? call[1] : null()));
}

Value circular_list(Call& call) {
  Value list = new_list(call, call.args);
  auto* end = as<Pair>(skip(list, call.size() - 1));
  end->cdr = list;
  end->mutated = true;
  return list;
}

// A list of numbers. `next` is given the numbers so far, and returns the next one or null at the
// end.
template <typename Next>
Value number_list(const Call& call, std::size_t expected_count, Next next) {
  constexpr std::size_t kBytesEach = kElementBytes + Heap::cost<Fixnum>();
  check_room(call, expected_count, kBytesEach);
  const std::size_t most = call.runtime.limits.max_memory;
  std::size_t bytes = 0;
  std::vector<Value> numbers;
  for (std::size_t before = heap().bytes(); Value number = next(numbers); before = heap().bytes()) {
    // Big numbers and their intermediate results take memory that the count does not show.
    bytes += heap().bytes() - before + kElementBytes;
    if (bytes > most) throw LimitError::memory(most);
    numbers.push_back(number);
    check_room(call, numbers.size(), kBytesEach);
  }
  return list_of(numbers);
}

Value iota(Call& call) {
  const std::size_t count = count_at(call, 0);
  Value start = call.size() > 1 ? number_at(call, 1) : fixnum(0);
  Value step = call.size() > 2 ? number_at(call, 2) : fixnum(1);
  const Limits& limits = call.runtime.limits;
  return number_list(call, count, [&](std::span<const Value> made) -> Value {
    if (made.size() == count) return nullptr;
    // An inexact element is computed as start + index * step, so that rounding errors do not add
    // up.
    if (!made.empty() && is_exact(made.back())) return add(made.back(), step, limits);
    const Fixnum index(static_cast<std::int64_t>(made.size()));
    return add(start, multiply(&index, step, limits), limits);
  });
}

Value range(Call& call) {
  Value start = call.size() > 1 ? number_at(call, 0) : fixnum(0);
  Value end = number_at(call, call.size() > 1 ? 1 : 0);
  Value step = call.size() > 2 ? number_at(call, 2) : fixnum(1);
  if (sign_of(step) == 0) call.reject(2, "a step other than 0");
  const Limits& limits = call.runtime.limits;
  const double steps = to_double(divide(subtract(end, start, limits), step, limits));
  constexpr double kBeyondAnyMemory = 1e18;
  const auto count = static_cast<std::size_t>(steps > 0 ? std::min(steps, kBeyondAnyMemory) : 0);
  return number_list(call, count, [&](std::span<const Value> made) -> Value {
    Value next = made.empty() ? copy_number(start) : add(made.back(), step, limits);
    const std::partial_ordering side = compare(next, end);
    return (sign_of(step) > 0 ? side < 0 : side > 0) ? next : nullptr;
  });
}

// Combinations.

// Appends lists. The last is shared, and may be any value. `reject` is called with the index of an
// argument that is not a list.
template <typename Reject>
Value join(const Call& call, std::span<const Value> lists, Reject reject) {
  if (lists.empty()) return null();
  std::vector<Value> items;
  for (std::size_t i = 0; i + 1 < lists.size(); ++i) {
    ListWalk walk(lists[i]);
    while (const Pair* pair = walk.next()) items.push_back(pair->car);
    if (!is_null(walk.rest())) reject(i);
    check_room(call, items.size(), kElementBytes);
  }
  return list_of(items, lists.back());
}

Value append(Call& call) {
  return join(call, call.args, [&](std::size_t index) { call.reject(index, "a list"); });
}

Value concatenate(Call& call) {
  return join(call, list_at(call, 0), [&](std::size_t) { call.reject(0, "a list of lists"); });
}

Value reverse_onto(Call& call) {
  std::vector<Value> items = list_at(call, 0);
  std::ranges::reverse(items);
  return new_list(call, items, call.size() > 1 ? call[1] : null());
}

// The length of the shortest argument. The lists are walked in step, so the rest of a longer one is
// never visited.
std::size_t shortest_length(const Call& call) {
  std::vector<ListWalk> walks(call.args.begin(), call.args.end());
  for (std::size_t count = 0;; ++count) {
    check_room(call, count * (call.size() + 1), kElementBytes);
    bool all_circular = true;
    for (std::size_t i = 0; i < walks.size(); ++i) {
      if (is_atom(walks[i].rest())) call.reject(i, "a list");
      if (is_null(walks[i].rest())) return count;
      all_circular = walks[i].next() == nullptr && all_circular;
    }
    if (all_circular) call.reject(0, "a list that is not circular");
  }
}

Value zip(Call& call) {
  std::vector<Value> rows(shortest_length(call));
  std::vector<Value> rests(call.args.begin(), call.args.end());
  for (Value& row : rows) {
    row = null();
    for (std::size_t i = rests.size(); i-- > 0;) {
      row = cons(as<Pair>(rests[i])->car, row);
      rests[i] = as<Pair>(rests[i])->cdr;
    }
  }
  return list_of(rows);
}

// Searches.

/// Compares as `eqv?` does, with the interface of an EqualityTester.
struct EqvTester {
  explicit EqvTester(const Limits& /*limits*/) {}
  bool operator()(const Object* left, const Object* right) const { return eqv(left, right); }
};

// The first pair whose car passes the test, or null.
template <typename Test>
Pair* find_pair(const Call& call, std::size_t index, Test test) {
  ListWalk walk(call[index]);
  while (Pair* pair = walk.next()) {
    if (test(pair->car)) return pair;
  }
  if (!is_null(walk.rest())) call.reject(index, "a list");
  return nullptr;
}

template <typename Tester>
Value member(Call& call) {
  Tester same(call.runtime.limits);
  Pair* found = find_pair(call, 1, [&](Value item) { return same(call[0], item); });
  return found != nullptr ? found : boolean(false);
}

Value is_member(Call& call) { return boolean(is_true(member<EqualityTester>(call))); }

template <typename Tester>
Value associate(Call& call) {
  Tester same(call.runtime.limits);
  const Pair* found = find_pair(call, 1, [&](Value entry) {
    if (!is_pair(entry)) call.reject(1, "a list of pairs");
    return same(call[0], as<Pair>(entry)->car);
  });
  return found != nullptr ? car_of(call, *found) : boolean(false);
}

template <typename Tester>
Value delete_all(Call& call) {
  Tester same(call.runtime.limits);
  std::vector<Value> items = list_at(call, 1);
  std::erase_if(items, [&](Value item) { return same(call[0], item); });
  return new_list(call, items);
}

Value delete_first(Call& call) {
  std::size_t passed = 0;
  const Pair* found = find_pair(call, 1, [&](Value item) {
    ++passed;
    return eqv(call[0], item);
  });
  return found != nullptr ? copy_front(call, call[1], passed - 1, found->cdr) : call[1];
}

Value delete_duplicates(Call& call) {
  EqualityTester same(call.runtime.limits);
  std::unordered_multimap<std::size_t, Value> seen;
  std::vector<Value> kept;
  for (Value item : list_at(call, 0)) {
    const std::size_t hash = equal_hash(item);
    const auto [begin, end] = seen.equal_range(hash);
    if (std::any_of(begin, end, [&](const auto& old) { return same(old.second, item); })) continue;
    kept.push_back(item);
    seen.emplace(hash, item);
    check_room(call, kept.size(),
               2 * kElementBytes);  // The entry in `seen` takes about as much as the pair.
  }
  return list_of(kept);
}

Value alist_cons(Call& call) { return cons(cons(call[0], call[1]), call[2]); }

constexpr PrimitiveSpec kListsFamily[] = {
    {"cons", {2, 2}, [](Call& call) { return cons(call[0], call[1]); }},
    {"xcons", {2, 2}, [](Call& call) { return cons(call[1], call[0]); }},
    {"list", {0}, [](Call& call) { return new_list(call, call.args); }},
    {"cons*", {1}, cons_star},
    {"list*", {1}, cons_star},
    {"acons", {3, 3}, alist_cons},
    {"alist-cons", {3, 3}, alist_cons},
    {"make-list", {1, 2}, make_list},
    {"circular-list", {1}, circular_list},
    {"list-copy", {1, 1}, list_copy},
    {"iota", {1, 3}, iota},
    {"range", {1, 3}, range},

    {"pair?", {1, 1}, type_test<is_pair>},
    {"cons?", {1, 1}, type_test<is_pair>},
    {"not-pair?", {1, 1}, [](Call& call) { return boolean(!is_pair(call[0])); }},
    {"atom?", {1, 1}, type_test<is_atom>},
    {"null?", {1, 1}, type_test<is_null>},
    {"empty?", {1, 1}, type_test<is_null>},
    {"null-list?", {1, 1}, is_null_list},
    {"list?", {1, 1}, is_list},
    {"proper-list?", {1, 1}, is_list},
    {"dotted-list?", {1, 1}, is_dotted},
    {"circular-list?", {1, 1}, [](Call& call) { return boolean(is_circular(call[0])); }},
    {"length", {1, 1}, length},
    {"length+", {1, 1}, length_if_finite},

    {"car", {1, 1}, cxr<'a'>},
    {"cdr", {1, 1}, cxr<'d'>},
    {"caar", {1, 1}, cxr<'a', 'a'>},
    {"cadr", {1, 1}, cxr<'a', 'd'>},
    {"cdar", {1, 1}, cxr<'d', 'a'>},
    {"cddr", {1, 1}, cxr<'d', 'd'>},
    {"caaar", {1, 1}, cxr<'a', 'a', 'a'>},
    {"caadr", {1, 1}, cxr<'a', 'a', 'd'>},
    {"cadar", {1, 1}, cxr<'a', 'd', 'a'>},
    {"caddr", {1, 1}, cxr<'a', 'd', 'd'>},
    {"cdaar", {1, 1}, cxr<'d', 'a', 'a'>},
    {"cdadr", {1, 1}, cxr<'d', 'a', 'd'>},
    {"cddar", {1, 1}, cxr<'d', 'd', 'a'>},
    {"cdddr", {1, 1}, cxr<'d', 'd', 'd'>},
    {"caaaar", {1, 1}, cxr<'a', 'a', 'a', 'a'>},
    {"caaadr", {1, 1}, cxr<'a', 'a', 'a', 'd'>},
    {"caadar", {1, 1}, cxr<'a', 'a', 'd', 'a'>},
    {"caaddr", {1, 1}, cxr<'a', 'a', 'd', 'd'>},
    {"cadaar", {1, 1}, cxr<'a', 'd', 'a', 'a'>},
    {"cadadr", {1, 1}, cxr<'a', 'd', 'a', 'd'>},
    {"caddar", {1, 1}, cxr<'a', 'd', 'd', 'a'>},
    {"cadddr", {1, 1}, cxr<'a', 'd', 'd', 'd'>},
    {"cdaaar", {1, 1}, cxr<'d', 'a', 'a', 'a'>},
    {"cdaadr", {1, 1}, cxr<'d', 'a', 'a', 'd'>},
    {"cdadar", {1, 1}, cxr<'d', 'a', 'd', 'a'>},
    {"cdaddr", {1, 1}, cxr<'d', 'a', 'd', 'd'>},
    {"cddaar", {1, 1}, cxr<'d', 'd', 'a', 'a'>},
    {"cddadr", {1, 1}, cxr<'d', 'd', 'a', 'd'>},
    {"cdddar", {1, 1}, cxr<'d', 'd', 'd', 'a'>},
    {"cddddr", {1, 1}, cxr<'d', 'd', 'd', 'd'>},
    {"car+cdr", {1, 1}, car_and_cdr},

    {"first", {1, 1}, nth<1>},
    {"second", {1, 1}, nth<2>},
    {"third", {1, 1}, nth<3>},
    {"fourth", {1, 1}, nth<4>},
    {"fifth", {1, 1}, nth<5>},
    {"sixth", {1, 1}, nth<6>},
    {"seventh", {1, 1}, nth<7>},
    {"eighth", {1, 1}, nth<8>},
    {"ninth", {1, 1}, nth<9>},
    {"tenth", {1, 1}, nth<10>},
    {"rest", {1, 1}, rest},
    {"last", {1, 1}, last},
    {"last-pair", {1, 1}, last_pair},
    {"list-ref", {2, 2}, list_ref},

    {"take", {2, 2}, take},
    {"list-head", {2, 2}, take},
    {"drop", {2, 2}, list_tail},
    {"list-tail", {2, 2}, list_tail},
    {"take-right", {2, 2}, take_right},
    {"drop-right", {2, 2}, drop_right},
    {"split-at", {2, 2}, split_at},
    {"sublist", {3, 3}, sublist},
    {"except-last-pair", {1, 1}, except_last},

    {"append", {0}, append},
    {"concatenate", {1, 1}, concatenate},
    {"reverse", {1, 1}, reverse_onto},
    {"append-reverse", {2, 2}, reverse_onto},
    {"zip", {1}, zip},

    {"memq", {2, 2}, member<EqvTester>},
    {"memv", {2, 2}, member<EqvTester>},
    {"member", {2, 2}, member<EqualityTester>},
    {"member?", {2, 2}, is_member},
    {"assq", {2, 2}, associate<EqvTester>},
    {"assv", {2, 2}, associate<EqvTester>},
    {"assoc", {2, 2}, associate<EqualityTester>},
    {"delq", {2, 2}, delete_all<EqvTester>},
    {"delv", {2, 2}, delete_all<EqvTester>},
    {"delete", {2, 2}, delete_all<EqualityTester>},
    {"remove-all", {2, 2}, delete_all<EqualityTester>},
    {"remq", {2, 2}, delete_first},
    {"delete-duplicates", {1, 1}, delete_duplicates},
    {"remove-duplicates", {1, 1}, delete_duplicates},
};

}  // namespace

std::span<const PrimitiveSpec> lists_primitives() { return kListsFamily; }

}  // namespace grasp
