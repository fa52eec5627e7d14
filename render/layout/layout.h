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
  Aligned,  ///< The line stays under the sibling that it was under in the source.
  Literal,  ///< The line keeps its column in the source, counted from its own box.
};

/// The padding on either side of a note's text, in ch.
constexpr double kNotePadding = 0.4;

/// One thing to draw for a node: a line of its text, or its box.
struct LayoutItem {
  enum class Kind : std::uint8_t {
    Text,
    Ellipsis,
    Note,  ///< Text on a small filled rectangle.
    RoundBox,
    SquareBox,
    DataBox,  ///< The closed, filled box behind a list that is data, or behind its drawing.
    Paper,    ///< The white background of an image.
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
  double size = 1;  ///< The size of the text, relative to code.
  /// For a data box, how many data boxes it lies on. For a cell, 1 marks a dark square of a board.
  int nesting = 0;
  FigurePtr figure;
  /// Tells the item from the other items of its node. The key is the same from step to step.
  std::size_t key = 0;

  /// Whether the item stretches with its rect, as all but text does.
  bool is_box() const { return kind != Kind::Text && kind != Kind::Ellipsis && kind != Kind::Note; }
};

/// A term as measured boxes, in ch from its top left corner.
struct Layout {
  Size size;
  std::vector<Rect> rects;   ///< Each node's rectangle. A folded node has that of its ellipsis.
  std::vector<bool> folded;  ///< Whether each node is folded away.
  std::vector<bool>
      shrunk;  ///< Whether each node's drawing is a thumbnail. Empty in a plain layout.
  std::vector<LayoutItem> items;  ///< Sorted by node.
};

}  // namespace grasp
