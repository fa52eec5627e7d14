#include <png.h>

#include <bit>
#include <memory>
#include <stdexcept>

#include "figure/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

[[noreturn]] void fail(const std::string& cause) {
  throw std::runtime_error("not a readable PNG: " + cause);
}

}  // namespace

Image decode_png(std::string_view bytes, std::uint64_t most_pixels) {
  png_image png{.version = PNG_IMAGE_VERSION};
  const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&png, png_image_free);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) fail(png.message);
  const std::uint64_t count = std::uint64_t{png.width} * png.height;
  if (count > most_pixels) fail("too many pixels");

  png.format = PNG_FORMAT_RGBA;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  Image image{static_cast<int>(png.width), static_cast<int>(png.height),
              std::vector<std::uint32_t>(count)};
  if (png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) == 0) fail(png.message);
  for (std::uint32_t& pixel : image.pixels) pixel = pixel_of(std::bit_cast<Colour>(pixel));
  return image;
}

}  // namespace grasp
