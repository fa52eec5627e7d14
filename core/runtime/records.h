#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "runtime/values.h"

namespace grasp {

/// What `define-record-type` or `define-struct` declares.
struct RecordType final : Object {
  static constexpr Type kType = Type::RecordType;
  RecordType(std::string type_name, std::vector<const Name*> field_names)
      : Object(kType), name(std::move(type_name)), fields(std::move(field_names)) {}
  void trace(Marker& marker) const override {
    marker.mark(maker);
    marker.mark(parent);
    for (const Object* guard : guards) marker.mark(guard);
  }
  /// The number of leading fields that come from the parent type.
  std::size_t inherited() const { return parent != nullptr ? parent->fields.size() : 0; }
  bool extends(const RecordType* other) const {
    return this == other || (parent != nullptr && parent->extends(other));
  }
  std::size_t extra_bytes() const override {
    return name.capacity() + (fields.capacity() + constructor_fields.capacity()) * sizeof(void*);
  }

  std::string name;
  std::vector<const Name*> fields;
  const Name* constructor = nullptr;
  Value maker = nullptr;                        ///< The constructor procedure.
  std::vector<std::size_t> constructor_fields;  ///< The field that each argument fills.
  bool structural = false;     ///< Whether a record prints as a call of the constructor.
  bool is_collection = false;  ///< Whether records have any number of items, and no field names.
  bool is_sequence = false;    ///< Whether a `for` loop can walk a record.
  bool opaque = false;         ///< Whether a record is `equal?` only to itself.
  RecordType* parent = nullptr;

  std::vector<const Object*> guards;  ///< Closed code of a predicate for each field, if any.
  /// For a collection, the items in one entry: 1 for a set, 2 for a hash table, and otherwise 0.
  std::size_t entry_size = 0;
};

/// Extra data that makes a large hash table or set fast; see tables/. A mutable table has an
/// AlistIndex. An immutable one has either the hashes of its items or, while it holds no items
/// itself, the means to rebuild them.
struct TableIndex {
  virtual ~TableIndex() = default;
  virtual void trace(Marker& /*marker*/) const {}
  virtual std::size_t bytes() const = 0;
  /// Rebuilds the items of a record that does not hold them itself.
  virtual std::vector<Value> deferred_items() const { return {}; }
};

/// An instance of a RecordType, with one item for each of its fields, unless it is a collection.
struct Record final : Object {
  static constexpr Type kType = Type::Record;
  Record(RecordType* record_type, std::vector<Value> values)
      : Object(kType), kind(record_type), held(std::move(values)) {}
  void trace(Marker& marker) const override {
    marker.mark(kind);
    for (Value item : held) marker.mark(item);
    if (table_index) table_index->trace(marker);
  }
  std::size_t extra_bytes() const override {
    return held.capacity() * sizeof(void*) + (table_index ? table_index->bytes() : 0);
  }

  bool is_deferred() const { return table_index && held.empty(); }
  const std::vector<Value>& items() const {
    if (is_deferred()) [[unlikely]] {
      held = table_index->deferred_items();
      table_index.reset();
    }
    return held;
  }
  void set(std::size_t field, Value value) {
    mutate(this);
    held[field] = value;
  }

  RecordType* kind;
  mutable std::vector<Value> held;  ///< Read this through `items()`, which may have to rebuild it.
  mutable std::unique_ptr<TableIndex> table_index;
};

}  // namespace grasp
