#include "runtime/tables/alist_index.h"

#include "runtime/equality.h"
#include "runtime/list_walk.h"

namespace grasp {
namespace {

constexpr std::size_t kEntriesField = 1;
constexpr std::size_t kFewEntries = 16;

bool is_long(Value list) {
  ListWalk walk(list);
  while (walk.count() <= kFewEntries && walk.next() != nullptr) continue;
  return walk.count() > kFewEntries;
}

}  // namespace

AlistIndex* AlistIndex::of(Record& table, bool by_equal) {
  Value list = table.items()[kEntriesField];
  if (!table.table_index && !is_long(list)) return nullptr;
  if (!table.table_index) table.table_index = std::make_unique<AlistIndex>();
  auto& index = static_cast<AlistIndex&>(*table.table_index);
  index.by_equal_ = by_equal;
  if (by_equal && index.validity_.has_become_stale()) index.clear();
  if (index.validity_.takes_plain_search()) return nullptr;
  if (index.catch_up(list)) return &index;
  table.table_index.reset();
  return nullptr;
}

/// Indexes the entries that Scheme code has added at the front of the list. If the list does not
/// lead to the newest known entry, the index is rebuilt. Returns false if the list is not an
/// association list.
bool AlistIndex::catch_up(Value list) {
  const Object* known = links_.empty() ? nullptr : links_.front().pair;
  std::vector<Pair*> fresh;
  ListWalk walk(list);
  while (walk.rest() != known && !is_null(walk.rest())) {
    Pair* pair = walk.next();
    if (pair == nullptr || pair->car->type != Type::Pair) return false;
    fresh.push_back(pair);
  }
  if (walk.rest() != known) clear();
  for (auto pair = fresh.rbegin(); pair != fresh.rend(); ++pair) {
    links_.push_front({*pair, ++added_});
    by_hash_.emplace((by_equal_ ? stored_key_hash : eqv_hash)(as<Pair>((*pair)->car)->car),
                     links_.begin());
  }
  heap().grew(fresh.size() * kLinkBytes);
  heap().charge(fresh.size());
  return true;
}

void AlistIndex::clear() {
  links_.clear();
  by_hash_ = {};
}

AlistIndex::ByHash::iterator AlistIndex::search(const Object* key) {
  auto found = by_hash_.end();
  for (auto [place, end] = by_hash_.equal_range((by_equal_ ? equal_hash : eqv_hash)(key));
       place != end; ++place) {
    heap().charge(1);
    const auto* entry = as<Pair>(place->second->pair->car);
    if (entry == nullptr || !(by_equal_ ? equal : eqv)(entry->car, key)) continue;
    if (found == by_hash_.end() || found->second->age < place->second->age) found = place;
  }
  return found;
}

Value AlistIndex::find(const Object* key) {
  const auto found = search(key);
  return found != by_hash_.end() ? found->second->pair->car : nullptr;
}

void AlistIndex::remove(Record& table, const Object* key) {
  mutate(&table);
  const auto found = search(key);
  if (found == by_hash_.end()) return;
  const Links::iterator link = found->second;
  if (link == links_.begin()) {
    table.set(kEntriesField, link->pair->cdr);
  } else {
    std::prev(link)->pair->cdr = link->pair->cdr;
  }
  links_.erase(link);
  by_hash_.erase(found);
}

void AlistIndex::trace(Marker& marker) const {
  for (const Link& link : links_) marker.mark(link.pair);
}

}  // namespace grasp
