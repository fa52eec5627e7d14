#pragma once

#include <list>
#include <unordered_map>

#include "runtime/records.h"
#include "runtime/tables/hashing.h"

namespace grasp {

/// A hash index for one of the prelude's mutable tables. A program sees such a table as a lookup
/// procedure and an association list with the newest entry first.
class AlistIndex final : public TableIndex {
 public:
  /// The table's index, brought up to date. Null if the table is better searched as a list.
  static AlistIndex* of(Record& table, bool by_equal);

  /// The entry with that key, or null.
  Value find(const Object* key);
  void remove(Record& table, const Object* key);
  std::size_t size() const { return links_.size(); }

  void trace(Marker& marker) const override;
  std::size_t bytes() const override { return size() * kLinkBytes; }

 private:
  static constexpr std::size_t kLinkBytes = 96;
  /// A pair of the list's spine.
  struct Link {
    Pair* pair;
    std::size_t age;  ///< Higher for a later entry, which hides an earlier one with the same key.
  };
  using Links = std::list<Link>;
  using ByHash = std::unordered_multimap<std::size_t, Links::iterator>;

  bool catch_up(Value list);
  void clear();
  ByHash::iterator search(const Object* key);

  bool by_equal_ = false;
  HashValidity validity_;
  Links links_;
  ByHash by_hash_;
  std::size_t added_ = 0;
};

}  // namespace grasp
