#pragma once

#include "layout/fold_order.h"
#include "trace/run.h"

namespace grasp {

/// A definition as one step uses it.
struct Excerpt {
  std::shared_ptr<const Term> definition;  ///< Null if there is none.
  std::vector<Tint> tints;
  NodeId lit = kNoNode;  ///< The redex's place; of a `cond`, the clause that is tried.
  Focus focus;

  /// Whether a node is in a clause or a branch that is not in play.
  bool is_idle(NodeId node) const;
};

/// For the step from a state. The ending has the definition that the run began with.
Excerpt excerpt_at(const Run& run, std::size_t state, const std::shared_ptr<const Term>& first);

bool is_same_code(const Term& a, const Term& b);

}  // namespace grasp
