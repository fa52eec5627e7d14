#pragma once

#include <vector>

#include "layout/folding.h"

namespace grasp {

/// The nodes that the viewer is to look at. Their ancestors stay in view too.
struct Focus {
  /// Nodes that are folded only as a last resort, along with all their parts.
  std::vector<NodeId> whole;
  std::vector<NodeId> reached;  ///< Nodes that stay in view, though their parts may fold.
  /// The viewer has seen the term before, so thumbnails of its images are enough.
  bool is_recalled = false;
};

/// The focus for a step's redex. For a conditional, the focus is the test and the branch that is
/// taken. For a `begin`, it is the form that is done. The step does nothing to their other parts.
Focus focus_on_redex(const Term& term, NodeId redex);

/// Every fold that the term allows, the most expendable first.
std::vector<Fold> folds_of(const Term& term, const Focus& focus);

}  // namespace grasp
