#pragma once

#include <cstdint>
#include <span>

#include "figure/image.h"

namespace grasp {

/// Rows of 8-bit samples. The Plane does not own them.
struct Plane {
  std::uint8_t* samples = nullptr;
  int stride = 0;
};

/// A 4:2:0 picture: each chroma sample is the mean of the 2x2 pixels around it.
struct YuvPlanes {
  Plane luma;
  Plane blue;
  Plane red;
};

/// Converts the damaged parts of `image` to limited-range BT.709. The arithmetic is in integers and
/// looks no further than a 2x2 block, so the result depends on neither the processor nor the
/// damage.
void convert_to_yuv(const Image& image, std::span<const PixelRect> damage, const YuvPlanes& planes);

/// Copies the alpha of the damaged parts of `image`. Alpha always has the full range, 0 to 255.
void copy_alpha(const Image& image, std::span<const PixelRect> damage, const Plane& plane);

}  // namespace grasp
