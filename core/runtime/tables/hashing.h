#pragma once

#include "runtime/heap.h"

namespace grasp {

/// The same for values that are `eqv?`, whatever is done to their contents.
std::size_t eqv_hash(const Object* value);
/// The same for values that are `equal?`. It looks only at the first parts of a big one.
std::size_t equal_hash(const Object* value);
/// The same for a key that is being filed under it, and whose changes must then be noticed.
std::size_t stored_key_hash(const Object* key);

/// Tells when a table's hashes can be used. A key that changes spoils them, and the table is then
/// searched item by item for a while, so that many changes cost no more than having no hashes.
class HashValidity {
 public:
  /// Whether the hashes are to be thrown away.
  bool has_become_stale() {
    if (std::exchange(seen_, heap().key_changes()) == heap().key_changes()) return false;
    plain_searches_ = kPlainSearchesAfterChange;
    return true;
  }
  /// Whether this search is to do without them.
  bool takes_plain_search() { return plain_searches_ > 0 && plain_searches_-- > 0; }

 private:
  static constexpr int kPlainSearchesAfterChange = 32;
  std::uint64_t seen_ = heap().key_changes();
  int plain_searches_ = 4;  ///< A table that is hardly searched is not worth hashing.
};

}  // namespace grasp
