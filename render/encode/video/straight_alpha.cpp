#include "encode/video/straight_alpha.h"

#include <algorithm>
#include <optional>

#include "figure/pixel.h"

namespace grasp {
namespace {

// Colour spreads over whole tiles, which line up with an encoder's blocks and so add few bytes.
constexpr int kTile = 8;
// How far beyond its edge a tile looks for ink.
constexpr int kReach = 2;
// Below this alpha, rounding has left little of a pixel's own colour.
constexpr int kFaint = 16;
constexpr std::uint32_t kFarFromInk = pack_pixel(128, 128, 128);

PixelRect within_reach(const PixelRect& rect) {
  return {rect.x - kReach, rect.y - kReach, rect.width + 2 * kReach, rect.height + 2 * kReach};
}

std::uint32_t divide(int red, int green, int blue, int alpha) {
  const auto channel = [alpha](int sum) { return std::min((sum * 255 + alpha / 2) / alpha, 255); };
  return pack_pixel(channel(red), channel(green), channel(blue));
}

// The mean colour of an area, weighted by alpha, or nothing if the whole area is transparent.
std::optional<std::uint32_t> ink_in(const Image& image, const PixelRect& rect) {
  const auto [left, top, width, height] = clip_to_image(rect, image);
  int red = 0, green = 0, blue = 0, alpha = 0;
  for (int y = top; y < top + height; ++y) {
    for (const std::uint32_t pixel : std::span(pixel_row(image, y) + left, width)) {
      red += red_of(pixel);
      green += green_of(pixel);
      blue += blue_of(pixel);
      alpha += alpha_of(pixel);
    }
  }
  if (alpha == 0) return std::nullopt;
  return divide(red, green, blue, alpha);
}

std::uint32_t colour_at(const Image& image, int x, int y, std::uint32_t nearby) {
  const std::uint32_t pixel = pixel_row(image, y)[x];
  const int alpha = alpha_of(pixel);
  if (alpha == 255) return pixel;
  if (alpha >= kFaint) return divide(red_of(pixel), green_of(pixel), blue_of(pixel), alpha);
  // These four pixels share their chroma, which a different ink nearby must not tint.
  return ink_in(image, {x - x % 2, y - y % 2, 2, 2}).value_or(nearby);
}

void straighten_tile(const Image& image, const PixelRect& tile, Image& straight) {
  const std::optional<std::uint32_t> nearby = ink_in(image, within_reach(tile));
  for (int y = tile.y; y < tile.y + tile.height; ++y) {
    std::uint32_t* row = &straight.pixels[static_cast<std::size_t>(y) * image.width];
    for (int x = tile.x; x < tile.x + tile.width; ++x) {
      row[x] = nearby ? colour_at(image, x, y, *nearby) : kFarFromInk;
    }
  }
}

PixelRect tiles_that_see(const PixelRect& damage, const Image& image) {
  const auto [x, y, width, height] = clip_to_image(within_reach(damage), image);
  const auto round_up = [](int edge) { return (edge + kTile - 1) / kTile * kTile; };
  const int left = x - x % kTile;
  const int top = y - y % kTile;
  return clip_to_image({left, top, round_up(x + width) - left, round_up(y + height) - top}, image);
}

}  // namespace

std::vector<PixelRect> straighten(const Image& image, std::span<const PixelRect> damage,
                                  Image& straight) {
  straight.width = image.width;
  straight.height = image.height;
  straight.pixels.resize(image.pixels.size());
  std::vector<PixelRect> changed;
  for (const PixelRect& rect : damage) {
    const PixelRect area = changed.emplace_back(tiles_that_see(rect, image));
    for (int y = area.y; y < area.y + area.height; y += kTile) {
      for (int x = area.x; x < area.x + area.width; x += kTile) {
        straighten_tile(image, clip_to_image({x, y, kTile, kTile}, image), straight);
      }
    }
  }
  return changed;
}

}  // namespace grasp
