#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "encode/frame_sink.h"

namespace grasp {

/// The few colours that stand for all the colours of a film.
class Palette {
 public:
  /// One index of a byte is left over, to mean "unchanged".
  static constexpr std::size_t kMostColours = 255;

  /// Chooses up to `most` colours. Every paper (background) and ink (foreground) is taken exactly,
  /// with the first paper at index 0, and so are the swatches with large shares. The other places
  /// go to shades within the blends, favouring the earlier blends, and to the remaining swatches.
  /// With no blends, the palette is a scale of greys.
  explicit Palette(std::span<const Blend> blends, std::size_t most = kMostColours,
                   std::span<const Swatch> swatches = {});

  /// The colours, as opaque pixels.
  std::span<const std::uint32_t> colours() const { return colours_; }

  /// The index of the nearest colour, whatever the pixel's alpha.
  std::uint8_t nearest(std::uint32_t pixel) {
    const std::uint32_t key = pixel << 8;
    std::uint32_t& known = cache_[key * 0x9e3779b1U >> (32 - kCacheBits)];
    if ((known & ~0xffU) != key) known = key | search(pixel);
    return static_cast<std::uint8_t>(known);
  }

 private:
  static constexpr int kCacheBits = 16;

  std::uint8_t search(std::uint32_t pixel) const;

  std::vector<std::uint32_t> colours_;
  std::vector<std::uint32_t> cache_;  ///< 0xRRGGBBII: a whole colour and its index.
};

}  // namespace grasp
