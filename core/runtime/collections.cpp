#include "runtime/collections.h"

#include <algorithm>
#include <array>

namespace grasp {
namespace {

RecordType* collection_type(const std::string& name, std::size_t entry_size = 0) {
  auto* type = make<RecordType>(name, std::vector<const Name*>{});
  type->structural = type->is_collection = type->is_sequence = true;
  type->entry_size = entry_size;
  return type;
}

struct CollectionTypes final : Root {
  void trace(Marker& marker) const override {
    for (const RecordType* type : types) marker.mark(type);
  }
  std::array<RecordType*, 7> types{collection_type("hash", 2),   collection_type("set", 1),
                                   collection_type("in-range"),  collection_type("in-naturals"),
                                   collection_type("in-vector"), collection_type("in-string"),
                                   collection_type("in-cycle")};
};

}  // namespace

RecordType* type_of(Collection collection) {
  static const CollectionTypes instance;
  return instance.types[static_cast<std::size_t>(collection)];
}

const Record* as_collection(const Object* value, Collection collection) {
  const auto* record = as<Record>(value);
  return record != nullptr && record->kind == type_of(collection) ? record : nullptr;
}

std::optional<std::vector<Value>> table_items(const Record& record) {
  if (record.kind == type_of(Collection::Hash)) return record.items();
  if (record.kind->name != "hash-table" || record.items().size() != 2) return std::nullopt;
  // The table's second field is an association list, with the newest entry first.
  std::vector<Value> items;
  for (Value entry : elements_of(record.items()[1]).value_or(std::vector<Value>{})) {
    const auto* pair = as<Pair>(entry);
    if (pair == nullptr) return std::nullopt;
    items.insert(items.end(), {pair->cdr, pair->car});
  }
  std::ranges::reverse(items);
  return items;
}

}  // namespace grasp
