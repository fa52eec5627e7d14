#include "runtime/tables/entries.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <unordered_map>

#include "runtime/equality.h"
#include "runtime/tables/hashing.h"

namespace grasp {
namespace {

/// Up to this many items, a linear search or a copy is as fast as an index.
constexpr std::size_t kFewItems = 32;

/// The indexes of the entries, by the hashes of their keys.
struct Places final : TableIndex {
  static constexpr std::size_t kEntryBytes = 48;

  std::size_t bytes() const override { return by_hash.size() * kEntryBytes; }

  std::unordered_multimap<std::size_t, std::size_t> by_hash;
  HashValidity validity;
  std::size_t versions = 0;  ///< How many versions the array of items has moved through.
};

/// A record's items, stored as a range of another record's items in which one entry may differ.
struct Difference final : TableIndex {
  Difference(const Record& other, std::size_t start, std::size_t count)
      : base(&other), first(start), size(count) {}

  void trace(Marker& marker) const override {
    marker.mark(base);
    for (Value item : entry) marker.mark(item);
  }
  std::size_t bytes() const override { return sizeof(Difference); }
  std::vector<Value> deferred_items() const override;

  const Record* base;
  std::size_t first;
  std::size_t size;
  std::optional<std::size_t> at;  ///< The index of the entry that differs.
  std::array<Value, 2> entry{};
};

const Difference* difference_in(const Record& record) {
  return record.is_deferred() ? static_cast<const Difference*>(record.table_index.get()) : nullptr;
}

std::vector<Value> Difference::deferred_items() const {
  std::vector<const Difference*> chain{this};
  while (const Difference* next = difference_in(*chain.back()->base)) chain.push_back(next);
  std::vector<Value> row = chain.back()->base->held;
  heap().charge((chain.size() + row.size()) / 16);
  std::span<Value> items = row;
  for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
    const Difference& change = **link;
    items = items.subspan(change.first, change.size);
    if (change.at) std::copy_n(change.entry.begin(), base->kind->entry_size, &items[*change.at]);
  }
  heap().grew(items.size_bytes());
  return {items.begin(), items.end()};
}

/// The record's hash index, brought up to date. Null if the record is better searched item by item.
const Places* places_in(const Record& record) {
  const std::vector<Value>& items = record.items();
  if (items.size() <= kFewItems) return nullptr;
  if (!record.table_index) record.table_index = std::make_unique<Places>();
  auto& places = static_cast<Places&>(*record.table_index);
  if (places.validity.has_become_stale()) places.by_hash = {};
  if (places.validity.takes_plain_search()) return nullptr;
  const std::size_t step = record.kind->entry_size;
  for (std::size_t at = places.by_hash.size() * step; at < items.size(); at += step) {
    places.by_hash.emplace(stored_key_hash(items[at]), at);
    heap().grew(Places::kEntryBytes);
  }
  return &places;
}

/// Whether a record that has just been searched may move its items to a new version. Each version
/// keeps all later ones alive, so the items are copied once there have been as many versions as
/// items.
bool can_move_items(const Record& record) {
  // A nested evaluation may have interrupted a walk over these very items, so nothing moves during
  // a pause.
  if (record.held.size() <= kFewItems || heap().pauses() > 0 || heap().is_frozen(&record))
    return false;
  return static_cast<Places&>(*record.table_index).versions++ < record.held.size();
}

void put_at(Record& record, std::optional<std::size_t> at, std::span<const Value> entry) {
  assert(!record.is_deferred() && entry.size() == record.kind->entry_size);
  if (at) {
    std::ranges::copy(entry, &record.held[*at]);
  } else {
    record.held.insert(record.held.end(), entry.begin(), entry.end());
    heap().grew(entry.size_bytes());
  }
}

}  // namespace

std::size_t entry_count(const Record& record) {
  const Difference* difference = difference_in(record);
  return (difference != nullptr ? difference->size : record.held.size()) / record.kind->entry_size;
}

std::optional<std::size_t> find_entry(const Record& record, const Object* key) {
  const std::vector<Value>& items = record.items();
  if (const Places* places = places_in(record)) {
    for (auto [place, end] = places->by_hash.equal_range(equal_hash(key)); place != end; ++place) {
      if (equal(items[place->second], key)) return place->second;
      heap().charge(1);
    }
    return std::nullopt;
  }
  heap().charge(items.size() / 16);
  for (std::size_t at = 0; at < items.size(); at += record.kind->entry_size) {
    if (equal(items[at], key)) return at;
  }
  return std::nullopt;
}

void put_entry(Record& record, std::span<const Value> entry) {
  put_at(record, find_entry(record, entry[0]), entry);
}

Record* with_entry(const Record& record, std::span<const Value> entry) {
  const std::optional<std::size_t> at = find_entry(record, entry[0]);
  const bool hands_on = can_move_items(record);
  auto* next = make<Record>(record.kind, hands_on ? std::vector<Value>{} : record.held);
  if (hands_on) {
    auto difference = std::make_unique<Difference>(*next, 0, record.held.size());
    difference->at = at;
    if (at) std::copy_n(&record.held[*at], entry.size(), difference->entry.begin());
    next->held.swap(record.held);
    next->table_index = std::exchange(record.table_index, std::move(difference));
    heap().grew(sizeof(Difference));
  }
  put_at(*next, at, entry);
  return next;
}

std::pair<std::span<const Value>, Record*> split_first(const Record& record) {
  assert(entry_count(record) > 0);
  const Difference* difference = difference_in(record);
  const bool is_range =
      difference != nullptr && !difference->at && !difference->base->is_deferred();
  const Difference whole = is_range ? *difference : Difference(record, 0, record.items().size());
  const std::size_t step = record.kind->entry_size;
  auto* rest = make<Record>(record.kind, std::vector<Value>{});
  rest->table_index =
      std::make_unique<Difference>(*whole.base, whole.first + step, whole.size - step);
  return {std::span(whole.base->held).subspan(whole.first, step), rest};
}

}  // namespace grasp
