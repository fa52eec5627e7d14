#pragma once

#include <vector>

#include "views/calls/shown_tree.h"
#include "views/diagram/diagram_builder.h"

namespace grasp {

/// The radius of the mark on a node's upper right corner, in ch.
constexpr double kCallMark = 0.36;

/// A way to draw a call tree.
struct TreeStyle {
  bool is_outline;  ///< A row for each call, indented; and not a tidy tree.
  double wrap;      ///< If above 0, a call is broken at so many ch, and its value goes below.
  double widest_value;
  double cost;  ///< In the planner's units.
};
constexpr TreeStyle kTreeStyles[] = {{false, 0, 24, 0},  {false, 16, 16, 0.15}, {false, 9, 16, 0.3},
                                     {true, 0, 24, 0.9}, {true, 0, 16, 1.1},    {true, 0, 10, 2}};

/// A node's box and what is in it. All but `box` is from the box's corner.
struct NodeLayout {
  struct Word {
    ValueLabel value_label;
    Point at;  ///< The middle of its left side.
  };
  Rect box;
  std::vector<Word> words;
  Rect value;        ///< It has no width if no value is ever shown here.
  Rect count;        ///< Of the calls that are left out.
  double floor = 0;  ///< In a tidy tree, the bottom of the tallest box of its level.
  /// For a tail call, the node before it in its row; or -1.
  int follows = -1;
  int caller = -1;  ///< The node that waits for it, or -1.
};

struct TreeLayout {
  std::vector<NodeLayout> nodes;
  Size size;
};

/// A tail call stands level with its caller, and after it.
TreeLayout lay_out_tree(const ShownTree& tree, const CallLog& log, const TreeStyle& style,
                        const Painter& measurer);

/// What a node says of so many calls that it hides.
std::string count_text(const ShownTree::Node& node, std::size_t hidden);

}  // namespace grasp
