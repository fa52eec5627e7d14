#include "output/cairo_graphics_backend.h"

#include "encode/picture_file.h"
#include "paint/letters.h"
#include "paint/raster.h"

namespace grasp {
namespace {

class CairoGraphicsBackend final : public GraphicsBackend {
 public:
  Letter letter(char32_t character, const Font& font) override {
    return letters_.letter(character, font);
  }
  Image rasterise(const Figure& figure, const PixelRect& area) override {
    return grasp::rasterise(figure, area);
  }
  Image decode(std::string_view bytes) override { return decode_picture(bytes); }

 private:
  LetterCache letters_;
};

}  // namespace

std::unique_ptr<GraphicsBackend> make_cairo_graphics_backend() {
  return std::make_unique<CairoGraphicsBackend>();
}

}  // namespace grasp
