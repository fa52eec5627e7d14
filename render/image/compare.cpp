#include "image/compare.h"

#include <algorithm>
#include <cstdlib>

#include "figure/pixel.h"

namespace grasp {
namespace {

constexpr std::uint32_t kRed = pack_pixel(255, 0, 0);

bool contains(const Image& image, int x, int y) { return x < image.width && y < image.height; }

int channel_distance(std::uint32_t a, std::uint32_t b) {
  return std::max({std::abs(alpha_of(a) - alpha_of(b)), std::abs(red_of(a) - red_of(b)),
                   std::abs(green_of(a) - green_of(b)), std::abs(blue_of(a) - blue_of(b))});
}

// A pale grey version of a pixel, so that nothing but a difference is red.
std::uint32_t faded(std::uint32_t pixel) {
  const int darkness = alpha_of(pixel) - (red_of(pixel) + green_of(pixel) + blue_of(pixel)) / 3;
  const int grey = 255 - std::max(darkness, 0) / 4;
  return pack_pixel(grey, grey, grey);
}

}  // namespace

Difference compare(const Image& expected, const Image& actual, int channel_tolerance) {
  Difference difference;
  Image& picture = difference.picture;
  picture.width = std::max(expected.width, actual.width);
  picture.height = std::max(expected.height, actual.height);
  picture.pixels.reserve(static_cast<std::size_t>(picture.width) * picture.height);
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      const bool in_expected = contains(expected, x, y);
      const bool in_actual = contains(actual, x, y);
      const std::uint32_t wanted = in_expected ? pixel_row(expected, y)[x] : 0;
      const std::uint32_t found = in_actual ? pixel_row(actual, y)[x] : 0;
      const int distance = in_expected == in_actual ? channel_distance(wanted, found) : 255;
      const bool differs = in_expected != in_actual || distance > channel_tolerance;
      difference.worst = std::max(difference.worst, distance);
      if (differs) ++difference.pixels;
      picture.pixels.push_back(differs ? kRed : faded(wanted));
    }
  }
  return difference;
}

}  // namespace grasp
