#pragma once

#include "views/calls/tree_layout.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

inline Key call_key(int call) { return {Key::Owner::Call, static_cast<std::uint64_t>(call)}; }

/// A tree with its layout, which stays the same for some states.
struct PlacedTree {
  ShownTree tree;
  TreeLayout layout;
  const TreeStyle* style;
};

/// Draws the calls that have been made by `state`, which is a printed step number. With
/// `is_failing`, the running calls are about to be abandoned, but are still drawn as running.
void draw_tree(DiagramBuilder& builder, const PlacedTree& placed, const CallLog& log,
               std::size_t state, bool is_failing);

}  // namespace grasp
