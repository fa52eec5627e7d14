#pragma once

#include <string>
#include <vector>

#include "trace/snapshot.h"

namespace grasp {

/// What the heap's diagram shows of a snapshot. It points into that.
struct LiveData {
  /// Of the label on the value of the whole run.
  static constexpr std::uint64_t kValueKey = UINT64_MAX;

  struct Label {
    std::string name;
    std::uint64_t key;  ///< The same for a variable of the same name in the next call.
    std::uint64_t target;
  };
  std::vector<const HeapObject*> objects;  ///< The nearest to the redex first.
  std::vector<Label> labels;
};

/// The pairs, vectors and records that the term and the living frames reach. Of the calls that
/// wait, only the innermost labels its data with a name that several of them have.
LiveData live_data(const Snapshot& snapshot);

}  // namespace grasp
