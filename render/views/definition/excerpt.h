#pragma once

#include "layout/fold_order.h"
#include "trace/run.h"

namespace grasp {

/// A definition as one step uses it.
struct Excerpt {
  std::shared_ptr<const Term> definition;  ///< Null if the step has no definition.
  std::vector<Tint> tints;
  /// The redex's place in the definition. For a `cond`, the clause that is tried.
  NodeId lit = kNoNode;
  Focus focus;

  /// Whether a node is in another clause or branch than the one that is being evaluated.
  bool is_idle(NodeId node) const;
};

/// The excerpt for the step that leaves a state. A step with no definition, and an ending with a
/// value, show `first`.
Excerpt excerpt_at(const Run& run, std::size_t state, const std::shared_ptr<const Term>& first);

bool is_same_code(const Term& a, const Term& b);

}  // namespace grasp
