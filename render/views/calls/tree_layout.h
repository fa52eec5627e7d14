#pragma once

#include <vector>

#include "layout/cost.h"
#include "views/calls/shown_tree.h"
#include "views/diagram/diagram_builder.h"

namespace grasp {

/// The radius of the mark on a node's upper right corner, in ch.
constexpr double kCallMark = 0.36;

/// A way to draw a call tree.
struct TreeStyle {
  /// An indented row for each call. If false, the tree is drawn top down, as a tidy tree.
  bool is_outline;
  double wrap;  ///< If above 0, a call is broken at so many ch, and its value goes below.
  double widest_value;
  Cost cost;
};
/// Wrapping calls costs less than hiding any (kCostOfHidingAny). An outline loses the tree's shape,
/// and costs as much as hiding a tenth of the calls, or more if its values are cut short too.
constexpr TreeStyle kTreeStyles[] = {{false, 0, 24, 0},  {false, 16, 16, 0.15}, {false, 9, 16, 0.3},
                                     {true, 0, 24, 0.9}, {true, 0, 16, 1.1},    {true, 0, 10, 2}};

/// A node's box and what is in it. The parts are measured from the box's corner.
struct NodeLayout {
  struct Word {
    ValueLabel value_label;
    Point at;  ///< The middle of the word's left side.
  };
  Rect box;
  std::vector<Word> words;
  Rect value;  ///< The place of the call's value. The width is 0 if no value is ever shown here.
  Rect count;  ///< The place of the count of hidden calls.
  double floor = 0;  ///< In a tidy tree, the bottom of the tallest box of its level.
  /// For a tail call, the node before it in its row; otherwise -1.
  int follows = -1;
  int caller = -1;  ///< The node that waits for this call's value, or -1.
};

struct TreeLayout {
  std::vector<NodeLayout> nodes;
  Size size;
};

/// A tail call stands level with its caller, and after it.
TreeLayout lay_out_tree(const ShownTree& tree, const CallLog& log, const TreeStyle& style,
                        const Painter& measurer);

/// The text with which a node counts its hidden calls, such as "+3" or "3 calls".
std::string count_text(const ShownTree::Node& node, std::size_t hidden);

}  // namespace grasp
