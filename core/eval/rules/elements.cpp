#include "eval/rules/elements.h"

#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "runtime/collections.h"
#include "runtime/numbers/numbers.h"
#include "runtime/tables/entries.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

const Code* collection_code(Collection which, std::vector<Value> items) {
  return constant(make<Record>(type_of(which), std::move(items)));
}

/// The first element of `(in-range end)` or `(in-range start end step)`, whose step may be left
/// out.
std::optional<Element> first_in_range(std::span<const Value> bounds, const Limits& limits) {
  std::vector<Value> rest(bounds.begin(), bounds.end());
  if (rest.size() == 1) rest.insert(rest.begin(), fixnum(0));
  Value first = rest[0];
  Value step = rest.size() > 2 ? rest[2] : fixnum(1);
  const auto is_within = [&](Value number) {
    return sign_of(step) < 0 ? compare(number, rest[1]) > 0 : compare(number, rest[1]) < 0;
  };
  if (!is_within(first)) return std::nullopt;
  rest[0] = add(first, step, limits);
  return Element{first, collection_code(Collection::Range, rest), !is_within(rest[0])};
}

/// The first element of a vector or string, with an optional start and end. Each element is read
/// only when the loop reaches it.
std::optional<Element> first_indexed(std::span<const Value> parts, const Dialect& dialect) {
  const auto* vector = as<Vector>(parts[0]);
  const auto* string = as<String>(parts[0]);
  const auto bound = [&](std::size_t index, std::size_t otherwise) {
    const auto* given = index < parts.size() ? as<Fixnum>(parts[index]) : nullptr;
    return given != nullptr ? static_cast<std::size_t>(given->value) : otherwise;
  };
  const std::size_t size = vector != nullptr ? vector->items.size() : string->text.size();
  const std::size_t at = bound(1, 0);
  const std::size_t end = bound(2, size);
  if (at > end || end > size)
    throw SchemeError("the loop's range is not within its vector or string");
  if (at == end) return std::nullopt;
  std::vector<Value> rest{parts[0], fixnum(static_cast<std::int64_t>(at + 1))};
  if (parts.size() > 2) rest.push_back(parts[2]);
  if (vector != nullptr)
    return Element{vector->items[at], collection_code(Collection::InVector, rest), at + 1 == end};
  Value letter = dialect.one_strings ? Value{make<String>(string->text.substr(at, 1))}
                                     : make<Character>(string->text[at]);
  return Element{letter, collection_code(Collection::InString, rest), at + 1 == end};
}

std::optional<Element> first_entry(const Record& record) {
  if (entry_count(record) == 0) return std::nullopt;
  const auto [entry, rest] = split_first(record);
  Value value =
      entry.size() == 1 ? entry[0] : make<Values>(std::vector(entry.begin(), entry.end()));
  return Element{value, constant(rest), entry_count(*rest) == 0};
}

std::optional<Element> first_collected(const Record& record, const Redex& redex) {
  if (record.kind->entry_size > 0) return first_entry(record);
  const Limits& limits = redex.machine.interpreter().runtime().limits;
  const std::vector<Value>& items = record.items();
  if (record.kind == type_of(Collection::Range)) return first_in_range(items, limits);
  if (record.kind == type_of(Collection::Naturals)) {
    Value first = items.empty() ? fixnum(0) : items[0];
    return Element{first, collection_code(Collection::Naturals, {add(first, fixnum(1), limits)})};
  }
  if (record.kind == type_of(Collection::Cycle)) {
    std::vector<Value> turned = elements_of(as<Pair>(items[0])->cdr).value_or(std::vector<Value>{});
    turned.push_back(as<Pair>(items[0])->car);
    return Element{turned.back(), collection_code(Collection::Cycle, {list_of(turned)})};
  }
  return first_indexed(items, dialect_of(redex.env));
}

}  // namespace

std::optional<Element> first_element(Value sequence, const Redex& redex) {
  if (is_null(sequence)) return std::nullopt;
  if (const auto* pair = as<Pair>(sequence)) {
    if (pair->cdr->type != Type::Promise)
      return Element{pair->car, constant(pair->cdr), is_null(pair->cdr)};
    return Element{pair->car,
                   combination(redex, {library_code(redex, "stream-rest"), constant(sequence)})};
  }
  const Limits& limits = redex.machine.interpreter().runtime().limits;
  if (is_exact_integer(sequence) && sign_of(sequence) >= 0)
    return first_in_range({&sequence, 1}, limits);
  if (is_any<Type::Vector, Type::String>(sequence))
    return first_indexed({&sequence, 1}, dialect_of(redex.env));
  const auto* record = as<Record>(sequence);
  if (record != nullptr && record->kind->is_sequence) return first_collected(*record, redex);
  if (const auto items = record != nullptr ? table_items(*record) : std::nullopt)
    return first_entry(*make<Record>(type_of(Collection::Hash), *items));
  throw SchemeError("a loop expects a sequence, but got " + brief(sequence, dialect_of(redex.env)));
}

}  // namespace grasp
