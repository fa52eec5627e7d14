#pragma once

#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "eval/source_names.h"

namespace grasp {

/// The names under which steps show variables. A local definition that is lifted to the top level
/// gets a fresh name, such as `x_1`, so that it cannot be confused with another `x`.
class ShownNames {
 public:
  /// Fresh names avoid every name in `source`, which must outlive this object.
  explicit ShownNames(const SourceNames& source) : source_(source) {}

  /// For `x`, the first of `x_1`, `x_2`, ... that is not in use and for which `taken` is false.
  const Name* fresh(const Name* base, const std::function<bool(const Name*)>& taken) const;
  /// The name under which a local variable is shown. The first call chooses the name.
  const Name* lift(const Cell& cell);
  /// The name that `lift` or an import has given a variable, or null.
  const Name* find(const Cell& cell) const;
  /// Forgets the lifted variables, so that names start again from `x_1`.
  void clear();

  /// From now on, every variable is shown under the name that it was written with.
  void stop_renaming() { renames_ = false; }
  bool renames() const { return renames_; }

 private:
  const SourceNames& source_;
  std::unordered_map<std::uint64_t, const Name*> lifted_;  ///< By the id of the cell.
  std::unordered_set<const Name*> lifted_names_;           ///< The names in `lifted_`.
  bool renames_ = true;
};

}  // namespace grasp
