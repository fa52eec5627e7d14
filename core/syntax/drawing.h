#pragma once

#include <string>
#include <vector>

#include "figure/figure.h"
#include "syntax/term.h"

namespace grasp {

/// What a value is shown as in place of its text. It is small and shallow, so a walk may recurse.
struct Drawing {
  enum class Form : std::uint8_t {
    Nothing,  ///< A missing child, or an empty square.
    Text,
    More,  ///< What had to be left out.
    Image,
    Lines,  ///< The parts, one above another.
    Tree,   ///< A label, and then its children.
    Cells,
    Grid,  ///< The parts are Cells, one for each row.
    Card,  ///< A record: the text is the type's name, and the parts have names.
  };

  Form form = Form::Nothing;
  /// The node that this part shows, relative to the node that has the whole drawing. A part with
  /// kNoNode has no origin of its own, and moves with the drawing around it.
  NodeId node = kNoNode;
  std::string text;
  Kind kind = Kind::Symbol;
  Role role = Role::Plain;
  std::string name;
  FigurePtr figure;
  std::vector<Drawing> parts;
};

inline DrawingPtr drawing_of(FigurePtr figure) {
  return std::make_shared<const Drawing>(
      Drawing{.form = Drawing::Form::Image, .node = 0, .figure = std::move(figure)});
}

}  // namespace grasp
