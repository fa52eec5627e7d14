#pragma once

#include <string>

#include "layout/drawings/illustration.h"

namespace grasp {

// What full drawings and thumbnails are both made of.

/// The height of a line of text in a drawing, in ch.
constexpr double kLineOfLabel = 1.8;
/// Around an image, in ch.
constexpr double kPaperMargin = 0.25;

/// Whose pieces a part's are. One with no node has its whole's, and a key for its place in that.
struct ItemOwner {
  NodeId node = 0;
  std::size_t key = 0;

  ItemOwner of(const Drawing& part, std::size_t index) const {
    constexpr std::size_t kOddMultiplier = 1'000'003;
    return part.node != kNoNode ? ItemOwner{part.node}
                                : ItemOwner{node, key * kOddMultiplier + index + 1};
  }
  LayoutItem item(LayoutItem::Kind kind, const Rect& rect) const {
    return {.node = node, .kind = kind, .ink = Ink::Data, .rect = rect, .key = key};
  }
};

/// An empty illustration of a part, which knows the part's place if it has a node.
Illustration blank_for(const Drawing& part, Size size);
/// Text, or an ellipsis for what is left out, in at most so many ch.
Illustration text_part(const Drawing& part, ItemOwner owner, const Painter& measurer,
                       double widest);
/// With `zoom` ch for each of its pixels.
Illustration image_part(const Drawing& part, ItemOwner owner, double zoom);
/// One zoom for all the images among a drawing's parts, at which each fits the room. One that is
/// on a square of a grid must fit `square` too.
double zoom_within(const Drawing& drawing, Size room, Size square);
/// On a piece of this kind and size, in its middle.
Illustration backed(const Illustration& inner, LayoutItem::Kind kind, Size size, ItemOwner owner);
/// A whole drawing of data on its slab.
Illustration on_data_box(const Illustration& inner, Size padding);

/// A tree's node with the subtrees under it, each as near its neighbour as their outlines allow.
class TreeShape {
 public:
  /// A leaf.
  explicit TreeShape(Illustration node);

  struct Child;
  /// `gap` is the room between two subtrees, and between two levels.
  void hang(const std::vector<Child>& children, Size gap);
  /// Says that the whole of it shows a node.
  void name(NodeId node);
  const Illustration& illustration() const { return whole_; }

 private:
  Illustration whole_;
  Rect root_;
  std::vector<Rect> obstacles_;  ///< Of all its nodes and branches.
};

struct TreeShape::Child {
  TreeShape shape;
  ItemOwner owner;
  bool is_missing = false;  ///< It takes its side, and has no branch.
};

}  // namespace grasp
