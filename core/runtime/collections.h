#pragma once

#include <optional>

#include "runtime/records.h"

namespace grasp {

// Collections are values that are shown as the call that makes them, such as `(hash 'a 1)` and
// `(in-range 5)`. Each is a Record of a type with no fields, so it is compared, printed and drawn
// as records are.

enum class Collection : std::uint8_t { Hash, Set, Range, Naturals, InVector, InString, Cycle };

RecordType* type_of(Collection collection);
/// The value, if it is a collection of that kind, or else null.
const Record* as_collection(const Object* value, Collection collection);
/// The keys and values, alternating, of an immutable hash or of one of the prelude's hash tables.
std::optional<std::vector<Value>> table_items(const Record& record);

}  // namespace grasp
