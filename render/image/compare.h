#pragma once

#include <cstddef>

#include "figure/image.h"

namespace grasp {

/// How two images differ.
struct Difference {
  std::size_t pixels = 0;  ///< How many pixels differ by more than the tolerance.
  int worst = 0;           ///< The largest difference in any channel, tolerated or not.
  Image picture;  ///< The differing pixels in red, over a faded copy of the expected image.
};

/// Compares all four channels. Images of unlike sizes are laid corner to corner, and a pixel that
/// only one of them has differs by 255, whatever the tolerance.
Difference compare(const Image& expected, const Image& actual, int channel_tolerance);

}  // namespace grasp
