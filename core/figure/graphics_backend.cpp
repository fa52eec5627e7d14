#include "figure/graphics_backend.h"

#include <stdexcept>

namespace grasp {
namespace {

class MissingGraphicsBackend final : public GraphicsBackend {
 public:
  Letter letter(char32_t /*character*/, const Font& /*font*/) override { refuse(); }
  Image rasterise(const Figure& /*figure*/, const PixelRect& /*area*/) override { refuse(); }
  Image decode(std::string_view /*bytes*/) override { refuse(); }

 private:
  [[noreturn]] static void refuse() { throw std::runtime_error("there is no renderer"); }
};

std::unique_ptr<GraphicsBackend>& current_graphics_backend() {
  static std::unique_ptr<GraphicsBackend> current = std::make_unique<MissingGraphicsBackend>();
  return current;
}

}  // namespace

GraphicsBackend& graphics_backend() { return *current_graphics_backend(); }
void set_up_graphics_backend(std::unique_ptr<GraphicsBackend> graphics_backend) {
  current_graphics_backend() = std::move(graphics_backend);
}

}  // namespace grasp
