#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "figure/affine.h"
#include "figure/image.h"
#include "figure/outline.h"

namespace grasp {

/// How a line is drawn.
struct Stroke {
  enum class Dash : std::uint8_t { Solid, Dot, LongDash, ShortDash, DotDash };
  enum class Cap : std::uint8_t { Round, Projecting, Butt };
  enum class Join : std::uint8_t { Round, Bevel, Miter };

  double width = 0;  ///< 0 is a hairline: one pixel of the whole figure, however it was scaled.
  Dash dash = Dash::Solid;
  Cap cap = Cap::Round;
  Join join = Join::Miter;
  bool snaps = false;  ///< In a raster image, move the points to the centres of their pixels.
  bool operator==(const Stroke&) const = default;
};

/// An arc of an ellipse, `degrees` anticlockwise from the ellipse's right end.
struct Arc {
  Point centre;
  Size radii;
  double degrees = 360;
  bool operator==(const Arc&) const = default;
};

/// An outline, with the corners and arc around which its box is fitted after a rotation. The box
/// may differ from the ink: a curve may bulge past its corners, and a letter has room around it.
struct FigureShape {
  Outline outline;
  std::vector<Point> corners;
  std::optional<Arc> arc;
  double slack = 0;  ///< Extra room in the box, to the right and below.
  bool operator==(const FigureShape&) const = default;
};

struct Figure;
using FigurePtr = std::shared_ptr<const Figure>;

/// A figure within another.
struct Placed {
  FigurePtr figure;
  Affine place;
};

/// What a program calls an image: a shape, a bitmap or a group, measured in pixels from its top
/// left corner. A figure is immutable and shares its parts, so `(beside a a)` does not copy `a`.
/// Figures nest to any depth, so walks over them must not recurse.
struct Figure {
  Figure() = default;
  Figure(const Figure&) = default;
  Figure(Figure&&) = default;
  ~Figure();

  Size size;
  double baseline = 0;
  std::optional<Point> pinhole;

  std::shared_ptr<const FigureShape> shape;
  Colour colour;
  std::optional<Stroke> stroke;  ///< If there is no stroke, the shape is filled.

  std::shared_ptr<const Image> bitmap;

  std::vector<Placed> parts;  ///< From the back to the front.
  bool clips = false;         ///< Whether the parts are clipped to the figure's box.

  // The members below estimate the cost of drawing. A shared part counts once for each use.
  /// The number of shapes and bitmaps. A shape with many corners counts as several.
  double weight = 1;
  double coverage = 0;    ///< About how many pixels the shapes and bitmaps touch.
  int depth = 0;          ///< How deeply groups are nested.
  int turned_crops = 0;   ///< How deeply crops at different angles are nested.
  bool has_crop = false;  ///< Whether the figure has been cropped since its last rotation.
  bool has_text = false;
};

/// A figure with more shapes and bitmaps than this is not drawn.
constexpr int kMostParts = 250'000;

/// Computes a figure's costs from its parts, and makes the figure shareable.
FigurePtr finished(Figure figure);
FigurePtr figure_of(Image bitmap);

/// A length as a program sees it: rounded to the nearest pixel, with ties to even.
double whole_pixels(double length);
/// A description such as `#<image 50×30>`.
std::string description_of(const Figure& figure);
/// Why the figure is too costly to draw, or an empty string if it can be drawn.
std::string why_not_drawable(const Figure& figure);
/// Why a raster image of this size is too large to make, or an empty string.
std::string why_too_many_pixels(Size size);

}  // namespace grasp
