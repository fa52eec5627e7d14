#pragma once

#include <string>
#include <vector>

#include "paint/painter.h"
#include "syntax/term.h"

namespace grasp {

/// The syntax colours, by what they mark.
enum class Ink : std::uint8_t {
  Text,
  Keyword,
  Procedure,
  Number,
  String,
  Data,
  Cell,
  Comment,
  Edge
};
Ink ink_of(Kind kind, Role role);
Face face_of(Ink ink);

/// What decides where a broken line starts.
enum class Indent : std::uint8_t {
  Aligned,  ///< It stays under what it was under in the source.
  Literal,  ///< Its column in the source, counted from its own box.
};

/// On either side of a note's text, in ch.
constexpr double kNotePadding = 0.4;

/// One thing to draw for a node: a line of its text, or its box.
struct LayoutItem {
  enum class Kind : std::uint8_t {
    Text,
    Ellipsis,
    Note,  ///< Text on a chip.
    RoundBox,
    SquareBox,
    DataBox,  ///< The closed, filled box of a list that is data, or the ground of its drawing.
    Paper,    ///< The ground of an image.
    Branch,   ///< A line from the corner of its rect, whose sides may be negative, to the opposite
              ///< one.
    Disc,
    Cell,
    Figure,
  };
  NodeId node = kNoNode;
  Kind kind = Kind::Text;
  Ink ink = Ink::Text;
  Rect rect;
  std::string text;
  double size = 1;  ///< Of its text, relative to the rest.
  int nesting = 0;  ///< The slabs that a slab lies on. A cell with 1 is a dark square of a board.
  FigurePtr figure;
  /// Tells it from its node's other pieces, and is the same from step to step.
  std::size_t key = 0;

  /// Whether it stretches with its rect, as all but text does.
  bool is_box() const { return kind != Kind::Text && kind != Kind::Ellipsis && kind != Kind::Note; }
};

/// A term as measured boxes, in ch from its top left corner.
struct Layout {
  Size size;
  std::vector<Rect> rects;   ///< For each node. A folded one has that of its ellipsis.
  std::vector<bool> folded;  ///< For each node.
  std::vector<bool>
      shrunk;  ///< For each node: whether its drawing is a thumbnail. A plain layout has none.
  std::vector<LayoutItem> items;  ///< In the order of their nodes.
};

}  // namespace grasp
