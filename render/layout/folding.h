#pragma once

#include <cstdint>
#include <vector>

#include "syntax/term.h"

namespace grasp {

/// Consecutive siblings, as the nodes from `first` up to `end`.
struct NodeRange {
  NodeId first = kNoNode;
  NodeId end = kNoNode;
  bool operator==(const NodeRange&) const = default;
};

/// What is left out of a term.
struct Folding {
  /// The ranges that are each shown as an ellipsis. They are sorted, and do not overlap.
  std::vector<NodeRange> hidden;
  /// The nested lists from `gap.first` down to the parent of `gap.end` are shown as one box, which
  /// holds only the node `gap.end`.
  NodeRange gap;
  bool drops_comments = false;
  bool clips_atoms = false;
  std::vector<NodeId> shrunk;  ///< The nodes whose drawings are thumbnails, sorted.
  double zoom = 1;             ///< The scale of all images.
};

/// One way to save room.
struct Fold {
  /// The kinds of fold, in the order in which they are made as room runs short.
  enum class Tier : std::uint8_t {
    Given,  ///< Always made: thumbnails of data that only waits.
    Comments,
    Thumbnails,  ///< Images that only wait.
    LongLists,   ///< The middle of a long list.
    Clauses,     ///< The bodies of clauses whose tests are not reached.
    Waiting,     ///< Operands that only wait.
    Copies,      ///< Further copies of a large value.
    Inner,       ///< Unreached clauses, and further copies, deeper inside the focus.
    Context,     ///< What lies around the focus, from the outside in.
    Focus,       ///< The focus itself, where it could not be shown at all otherwise.
  };
  enum class Action : std::uint8_t { DropComments, Hide, OpenGap, ClipAtoms, Shrink, ZoomOut };
  Tier tier;
  Action action = Action::Hide;
  NodeRange range;
};

Folding folding_of(const Term& term, const std::vector<Fold>& folds);

}  // namespace grasp
