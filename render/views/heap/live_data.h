#pragma once

#include <string>
#include <vector>

#include "trace/snapshot.h"

namespace grasp {

/// What the heap's diagram shows of a snapshot. A LiveData points into the snapshot.
struct LiveData {
  /// The key of the label on the value of the whole run.
  static constexpr std::uint64_t kValueKey = UINT64_MAX;

  struct Label {
    std::string name;
    /// A variable of the same name has the same key in the next call, so that its label moves.
    std::uint64_t key;
    std::uint64_t target;
  };
  std::vector<const HeapObject*> objects;  ///< The nearest to the redex first.
  std::vector<Label> labels;
};

/// The pairs, vectors and records that the term and the living frames reach. If several waiting
/// calls have a variable of one name, only the innermost call's variable gets a label.
LiveData live_data(const Snapshot& snapshot);

}  // namespace grasp
