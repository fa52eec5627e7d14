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
  bool snaps = false;  ///< In pixels, its points move to the middles of the pixels they are in.
  bool operator==(const Stroke&) const = default;
};

/// The first so many degrees of an ellipse, anticlockwise from its right end.
struct Arc {
  Point centre;
  Size radii;
  double degrees = 360;
  bool operator==(const Arc&) const = default;
};

/// An outline, with what a box is fitted around once it is turned. That is not its ink: a curve may
/// bulge past its corners, and a letter has room around it.
struct FigureShape {
  Outline outline;
  std::vector<Point> corners;
  std::optional<Arc> arc;
  double slack = 0;  ///< Added to the right and below.
  bool operator==(const FigureShape&) const = default;
};

struct Figure;
using FigurePtr = std::shared_ptr<const Figure>;

/// A figure within another.
struct Placed {
  FigurePtr figure;
  Affine place;
};

/// What a program calls an image: a shape, a bitmap or a group, in pixels from its top left corner.
/// It never changes, and shares its parts, so one that doubles costs only its description. Figures
/// nest without bound, so no walk over one recurses.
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
  std::optional<Stroke> stroke;  ///< With none, the shape is filled.

  std::shared_ptr<const Image> bitmap;

  std::vector<Placed> parts;  ///< From the back to the front.
  bool clips = false;         ///< To its own box.

  // What it takes to draw, with a shared part counted wherever it stands.
  double weight = 1;      ///< Its shapes and bitmaps. One of many corners counts as several.
  double coverage = 0;    ///< About how many pixels they touch.
  int depth = 0;          ///< Of groups within groups.
  int turned_crops = 0;   ///< Within each other, each at another angle.
  bool has_crop = false;  ///< Since it was last turned.
  bool has_text = false;
};

/// No figure of more shapes and bitmaps is drawn.
constexpr int kMostParts = 250'000;

/// Sums up a figure's parts, and makes it one that can be shared.
FigurePtr finished(Figure figure);
FigurePtr figure_of(Image bitmap);

/// A length as a program is told it: to the nearest pixel, and of two the even one.
double whole_pixels(double length);
/// Such as `#<image 50×30>`.
std::string description_of(const Figure& figure);
/// Why the figure is too much to draw, or nothing if it is not.
std::string why_not_drawable(const Figure& figure);
/// The same for so many pixels.
std::string why_too_many_pixels(Size size);

}  // namespace grasp
