#pragma once

#include <cstddef>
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
  void trace(Marker& marker) const override { marker.mark(maker); }
  std::size_t extra_bytes() const override {
    return name.capacity() + (fields.capacity() + constructor_fields.capacity()) * sizeof(void*);
  }

  std::string name;
  std::vector<const Name*> fields;
  const Name* constructor = nullptr;
  Value maker = nullptr;                        ///< The constructor itself.
  std::vector<std::size_t> constructor_fields;  ///< The field that each argument fills.
  bool structural = false;  ///< Whether its records print as a call of the constructor.
};

/// An instance of a RecordType, with one item for each of its fields.
struct Record final : Object {
  static constexpr Type kType = Type::Record;
  Record(RecordType* record_type, std::vector<Value> values)
      : Object(kType), kind(record_type), items(std::move(values)) {}
  void trace(Marker& marker) const override {
    marker.mark(kind);
    for (Value item : items) marker.mark(item);
  }
  std::size_t extra_bytes() const override { return items.capacity() * sizeof(void*); }

  RecordType* kind;
  std::vector<Value> items;
};

}  // namespace grasp
