#pragma once

#include <set>
#include <vector>

#include "eval/environment.h"

namespace grasp {

/// What is known about the names in the sources that an interpreter has read so far.
class SourceNames {
 public:
  void add(const Name* name);
  bool contains(const Name* name) const { return name->index < used_.size() && used_[name->index]; }
  /// Whether some name looks like `set!`, so that assignments are worth looking for.
  bool has_mutators() const { return has_mutators_; }
  /// Marks the variables that `form` assigns to, and the variables of `top_level` that any earlier
  /// form assigns to.
  void mark_assigned(const Code& form, TopLevel& top_level);

 private:
  std::vector<bool> used_;          ///< Indexed by Name::index.
  std::set<const Name*> assigned_;  ///< Top-level names, which may not be defined yet.
  bool has_mutators_ = false;
};

}  // namespace grasp
