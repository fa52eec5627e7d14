#pragma once

#include <cstdint>
#include <vector>

#include "syntax/term.h"

namespace grasp {

/// A run of siblings, as the nodes from `first` up to `end`.
struct NodeRange {
  NodeId first = kNoNode;
  NodeId end = kNoNode;
  bool operator==(const NodeRange&) const = default;
};

/// What is left out of a term.
struct Folding {
  std::vector<NodeRange> hidden;  ///< Each gives way to an ellipsis. In order, and apart.
  /// The lists from `first` down to the one around `end` are shown as one box, with only `end` in
  /// it.
  NodeRange gap;
  bool drops_comments = false;
  bool clips_atoms = false;
  std::vector<NodeId> shrunk;  ///< Their drawings are thumbnails. In order.
  double zoom = 1;             ///< Of all images.
};

/// One way to save room.
struct Fold {
  /// In the order in which they are given up.
  enum class Tier : std::uint8_t {
    Given,  ///< Made whatever room there is: thumbnails of data that only waits.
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
