#include "runtime/collections.h"
#include "runtime/native_modules/primitives.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/results.h"
#include "runtime/tables/entries.h"

namespace grasp {
namespace {

// Immutable hashes and sets, which keep their entries in the order in which they came, and the
// sequences that a `for` walks.

using enum Collection;

template <Collection Which>
const Record& collection_at(const Call& call) {
  const Record* record = as_collection(call[0], Which);
  if (record == nullptr) call.reject(0, Which == Hash ? "an immutable hash" : "a set");
  return *record;
}

template <Collection Which>
std::size_t whole_entry_size(const Call& call, std::size_t items) {
  const std::size_t size = type_of(Which)->entry_size;
  if (items % size != 0) call.reject(call.size() - 1, "a value after each key");
  return size;
}

template <Collection Which>
Value gather(Call& call) {
  const std::size_t size = whole_entry_size<Which>(call, call.size());
  auto* record = make<Record>(type_of(Which), std::vector<Value>{});
  for (std::size_t at = 0; at < call.size(); at += size)
    put_entry(*record, call.args.subspan(at, size));
  return record;
}

template <Collection Which>
Value put_in(Call& call) {
  const Record& old = collection_at<Which>(call);
  const std::size_t size = whole_entry_size<Which>(call, call.size() - 1);
  if (call.size() == 1) return make<Record>(old.kind, old.items());
  Record* record = with_entry(old, call.args.subspan(1, size));
  for (std::size_t at = 1 + size; at < call.size(); at += size)
    record = with_entry(*record, call.args.subspan(at, size));
  return record;
}

template <Collection Which>
Value count_of(Call& call) {
  return fixnum(static_cast<std::int64_t>(entry_count(collection_at<Which>(call))));
}

template <Collection Which>
Value take_out(Call& call) {
  const Record& record = collection_at<Which>(call);
  const std::optional<std::size_t> at = find_entry(record, call[1]);
  if (!at) return call[0];
  std::vector<Value> items = record.items();
  const auto start = items.begin() + static_cast<std::ptrdiff_t>(*at);
  items.erase(start, start + static_cast<std::ptrdiff_t>(record.kind->entry_size));
  return make<Record>(record.kind, std::move(items));
}

Value entry_of(Call& call) {
  const Record& record = collection_at<Hash>(call);
  const std::optional<std::size_t> at = find_entry(record, call[1]);
  return at ? cons(record.items()[*at], record.items()[*at + 1]) : boolean(false);
}

Value is_in_set(Call& call) {
  return boolean(find_entry(collection_at<Set>(call), call[1]).has_value());
}

template <Collection Which>
Value is_a(Call& call) {
  return boolean(as_collection(call[0], Which) != nullptr);
}

template <Collection Which>
Value sequence_of(Call& call) {
  for (std::size_t i = 0; i < call.size(); ++i) {
    if (Which == Range) {
      number_at(call, i);
    } else if (Which == Naturals || i > 0) {
      count_at(call, i);
    }
  }
  if (Which == InVector) object_at<Vector>(call, 0, "a vector");
  if (Which == InString) string_at(call, 0);
  if (Which == Cycle && list_at(call, 0).empty()) call.reject(0, "a list that is not empty");
  return make<Record>(type_of(Which), std::vector(call.args.begin(), call.args.end()));
}

constexpr PrimitiveSpec kCollectionPrimitives[] = {
    {"hash", {0}, gather<Hash>},
    {"hash-set", {3, 3}, put_in<Hash>},
    {"hash-set*", {1}, put_in<Hash>},
    {"hash-remove", {2, 2}, take_out<Hash>},
    {"%hash?", {1, 1}, is_a<Hash>},
    {"%hash-entry", {2, 2}, entry_of},
    {"%hash-count", {1, 1}, count_of<Hash>},
    {"%set-count", {1, 1}, count_of<Set>},
    {"set", {0}, gather<Set>},
    {"set?", {1, 1}, is_a<Set>},
    {"set-add", {2, 2}, put_in<Set>},
    {"set-remove", {2, 2}, take_out<Set>},
    {"set-member?", {2, 2}, is_in_set},
    {"in-range", {1, 3}, sequence_of<Range>},
    {"in-naturals", {0, 1}, sequence_of<Naturals>},
    {"in-vector", {1, 3}, sequence_of<InVector>},
    {"in-string", {1, 3}, sequence_of<InString>},
    {"in-cycle", {1, 1}, sequence_of<Cycle>},
};

}  // namespace

std::span<const PrimitiveSpec> collection_primitives() { return kCollectionPrimitives; }

}  // namespace grasp
