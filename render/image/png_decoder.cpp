#include <png.h>

#include <array>
#include <bit>
#include <memory>
#include <stdexcept>

#include "image/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

// A few bytes of header can claim any size.
constexpr std::uint64_t kMostPixels = 1 << 28;

[[noreturn]] void fail(const std::string& cause) {
  throw std::runtime_error("not a readable PNG: " + cause);
}

std::uint32_t premultiply(std::uint32_t rgba_bytes) {
  const auto [red, green, blue, alpha] = std::bit_cast<std::array<std::uint8_t, 4>>(rgba_bytes);
  const auto scale = [](int channel, int by) { return (channel * by + 127) / 255; };
  return pack_pixel(scale(red, alpha), scale(green, alpha), scale(blue, alpha), alpha);
}

}  // namespace

Image decode_png(std::string_view bytes) {
  png_image png{.version = PNG_IMAGE_VERSION};
  const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&png, png_image_free);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) fail(png.message);
  const std::uint64_t count = std::uint64_t{png.width} * png.height;
  if (count > kMostPixels) fail("too many pixels");

  png.format = PNG_FORMAT_RGBA;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  Image image{static_cast<int>(png.width), static_cast<int>(png.height),
              std::vector<std::uint32_t>(count)};
  if (png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) == 0) fail(png.message);
  for (std::uint32_t& pixel : image.pixels) pixel = premultiply(pixel);
  return image;
}

}  // namespace grasp
