#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "figure/figure.h"

namespace grasp {

struct Font {
  enum class Family : std::uint8_t { Sans, Serif, Mono };
  std::string face;  ///< The typeface to use if it is installed. Otherwise `family` is used.
  Family family = Family::Sans;
  int pixels = 12;  ///< The size of the em.
  bool bold = false;
  bool italic = false;
  bool underlined = false;
  auto operator<=>(const Font&) const = default;
};

/// One letter, in a box of whole pixels.
struct Letter {
  std::shared_ptr<const FigureShape> shape;
  Size size;
  double baseline = 0;
};

/// The fonts, codecs and rasteriser that a program's images need. The core links none of these
/// libraries itself. Each function throws std::runtime_error with the cause of a failure.
class GraphicsBackend {
 public:
  virtual ~GraphicsBackend() = default;

  virtual Letter letter(char32_t character, const Font& font) = 0;
  /// The pixels of an area of a figure, on a transparent background.
  virtual Image rasterise(const Figure& figure, const PixelRect& area) = 0;
  /// The pixels of a PNG, JPEG, GIF or BMP file.
  virtual Image decode(std::string_view bytes) = 0;
};

/// The process's backend, for use on the thread that evaluates. Until a backend is set up, every
/// call throws.
GraphicsBackend& graphics_backend();
void set_up_graphics_backend(std::unique_ptr<GraphicsBackend> graphics_backend);

}  // namespace grasp
