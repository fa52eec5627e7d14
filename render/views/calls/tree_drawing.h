#pragma once

#include "views/calls/tree_layout.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

inline Key call_key(int call) { return {Key::Owner::Call, static_cast<std::uint64_t>(call)}; }

/// A tree with its places, which hold for some states.
struct PlacedTree {
  ShownTree tree;
  TreeLayout layout;
  const TreeStyle* style;
};

/// The calls that have been made by a state, which has its printed number. With `is_failing`, the
/// running ones are about to be abandoned, and are not yet.
void draw_tree(DiagramBuilder& builder, const PlacedTree& placed, const CallLog& log,
               std::size_t state, bool is_failing);

}  // namespace grasp
