#pragma once

#include "runtime/heap.h"

namespace grasp {

/// A hash that is equal for values that are `eqv?`, and does not change when they are mutated.
std::size_t eqv_hash(const Object* value);
/// A hash that is equal for values that are `equal?`. Only the first parts of a big value are
/// hashed.
std::size_t equal_hash(const Object* value);
/// Like `equal_hash`, for a key that is being stored in a table. Marks the key's parts, so that
/// Heap::key_changes counts changes to them.
std::size_t stored_key_hash(const Object* key);

/// Decides when a table's hashes can be used. Mutating any key makes them stale, and the table is
/// then searched item by item for a while, so that frequent changes cost no more than having no
/// hashes.
class HashValidity {
 public:
  /// Whether the hashes must be thrown away.
  bool has_become_stale() {
    if (std::exchange(seen_, heap().key_changes()) == heap().key_changes()) return false;
    plain_searches_ = kPlainSearchesAfterChange;
    return true;
  }
  /// Whether this search should go item by item, without the hashes.
  bool takes_plain_search() { return plain_searches_ > 0 && plain_searches_-- > 0; }

 private:
  static constexpr int kPlainSearchesAfterChange = 32;
  std::uint64_t seen_ = heap().key_changes();
  int plain_searches_ = 4;  ///< A table that is hardly searched is not worth hashing.
};

}  // namespace grasp
