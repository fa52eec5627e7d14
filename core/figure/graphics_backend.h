#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "figure/figure.h"

namespace grasp {

struct Font {
  enum class Family : std::uint8_t { Sans, Serif, Mono };
  std::string face;  ///< It is used if it is installed, and the family if not.
  Family family = Family::Sans;
  int pixels = 12;  ///< To the em.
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

/// All that a program's images need of fonts, codecs and a rasteriser, which the core does not
/// link. Each throws std::runtime_error with the cause.
class GraphicsBackend {
 public:
  virtual ~GraphicsBackend() = default;

  virtual Letter letter(char32_t character, const Font& font) = 0;
  /// A part of a figure, on a clear ground.
  virtual Image rasterise(const Figure& figure, const PixelRect& area) = 0;
  /// The pixels of a PNG, JPEG, GIF or BMP file.
  virtual Image decode(std::string_view bytes) = 0;
};

/// The one easel, for the thread that reduces. Until one is set up, it refuses everything.
GraphicsBackend& graphics_backend();
void set_up_graphics_backend(std::unique_ptr<GraphicsBackend> graphics_backend);

}  // namespace grasp
