#pragma once

#include <string>

#include "layout/drawings/illustration.h"

namespace grasp {

// What full drawings and thumbnails are both made of.

/// The height of a line of text in a drawing, in ch.
constexpr double kLineOfLabel = 1.8;
/// The margin around an image, in ch.
constexpr double kPaperMargin = 0.25;

/// The node and key that a part's items carry, by which the Morph matches them from step to step. A
/// part with no node of its own takes its parent's node, and a key for its place in the parent.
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

/// An illustration with no items, which records the part's rectangle if the part has a node.
Illustration blank_for(const Drawing& part, Size size);
/// A part's text, or an ellipsis for what is left out, in at most `widest` ch.
Illustration text_part(const Drawing& part, ItemOwner owner, const Painter& measurer,
                       double widest);
/// A part's image, with `zoom` ch for each pixel.
Illustration image_part(const Drawing& part, ItemOwner owner, double zoom);
/// The largest zoom at which every image among a drawing's parts fits `room`. An image inside a
/// grid must fit `square` instead.
double zoom_within(const Drawing& drawing, Size room, Size square);
/// `inner`, centred on a new item of this kind and size.
Illustration backed(const Illustration& inner, LayoutItem::Kind kind, Size size, ItemOwner owner);
/// `inner`, centred on the filled box that marks a value as data.
Illustration on_data_box(const Illustration& inner, Size padding);

/// A tree's node with the subtrees under it, each as near its neighbour as their outlines allow.
class TreeShape {
 public:
  /// A leaf.
  explicit TreeShape(Illustration node);

  struct Child;
  /// Puts subtrees under this node. `gap` is the room between two subtrees, and between two levels.
  void hang(const std::vector<Child>& children, Size gap);
  /// Records that the whole tree shows this node of the term.
  void name(NodeId node);
  const Illustration& illustration() const { return whole_; }

 private:
  Illustration whole_;
  Rect root_;
  /// The bounds of all the tree's nodes and branches, which a neighbouring tree must keep clear of.
  std::vector<Rect> obstacles_;
};

struct TreeShape::Child {
  TreeShape shape;
  ItemOwner owner;
  bool is_missing = false;  ///< A missing child still takes up its side, but has no branch.
};

}  // namespace grasp
