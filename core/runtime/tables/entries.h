#pragma once

#include <optional>
#include <span>

#include "runtime/records.h"

namespace grasp {

// The entries of an immutable hash or set, stored in one array in insertion order. A large
// collection is also hashed. When a new version is made from it, the array moves to the new version
// and the old one keeps only the difference, so adding entries one by one takes linear time in all.

std::size_t entry_count(const Record& record);
/// The index in `items()` at which the entry with that key starts.
std::optional<std::size_t> find_entry(const Record& record, const Object* key);
/// Puts an entry into a record that is still being made.
void put_entry(Record& record, std::span<const Value> entry);
/// A new record with the entry added or replaced.
Record* with_entry(const Record& record, std::span<const Value> entry);
/// The first entry of a record that is not empty, and a record of the remaining entries.
std::pair<std::span<const Value>, Record*> split_first(const Record& record);

}  // namespace grasp
