#pragma once

#include <memory>
#include <string>
#include <vector>

#include "figure/figure.h"

namespace grasp {

enum class Face : std::uint8_t { Regular, Bold, Italic };

struct ShapedText;

/// One thing drawn, in the device's own coordinates.
struct Mark {
  enum class Shape : std::uint8_t {
    /// The text starts at the corner of `rect`, which is the middle of the text's left side. The
    /// size of `rect` is that of one ch.
    Text,
    /// A bracket, whose hooks span the width of `rect`. A radius of 0 makes it square.
    LeftEdge,
    RightEdge,
    Rectangle,  ///< Filled, or outlined if it has a stroke.
    Polygon,
    Curve,   ///< A start, and three points for each cubic segment.
    Figure,  ///< `points` are the corners of the figure's box, clockwise from the top left.
  };

  Shape shape = Shape::Text;
  Face face = Face::Regular;
  Colour colour;  ///< The alpha is the mark's intensity.
  Rect rect;
  double radius = 0;
  double stroke = 0;
  std::string text;
  std::shared_ptr<const ShapedText> shaped;  ///< Filled in by a painter that needs glyphs.
  std::vector<Point> points;
  FigurePtr figure;

  bool operator==(const Mark&) const = default;
};

}  // namespace grasp
