#pragma once

#include <vector>

#include "layout/layout.h"

namespace grasp {

/// How much of a term is spelled out.
struct Detail {
  static constexpr int kAll = 1 << 30;
  std::vector<NodeId> focus;    ///< What the rest is near to or far from.
  int reach = kAll;             ///< What is further than this folds away.
  bool shortens_lists = false;  ///< Whether a long list loses its middle.
};

/// Which nodes give way to an ellipsis. The focus, and all that holds it, never does.
std::vector<bool> fold(const Term& term, const Detail& detail);

/// All of the focus, or all of the term if there is none.
Rect focus_rect(const Layout& layout, const std::vector<NodeId>& focus);

/// The greatest reach at which the focus fits in `room`, and if possible the whole height too.
int reach_within(Size room, const Term& term, const Painter& ruler, const LayoutOptions& options,
                 Detail detail);

/// The term as it is written if that fits in `room`, and otherwise wrapped and folded around a
/// node.
Layout lay_out_within(Size room, const Term& term, const Painter& ruler, Indent indent,
                      NodeId focus);

}  // namespace grasp
