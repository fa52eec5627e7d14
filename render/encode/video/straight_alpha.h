#pragma once

#include <span>
#include <vector>

#include "figure/image.h"

namespace grasp {

/// Converts the damaged parts of `image` from premultiplied to straight colour, as opaque pixels in
/// `straight`, and returns the parts that were redrawn. A transparent pixel takes the colour of the
/// ink near it. If it stayed black, the black would seep into the ink's edge when chroma is
/// subsampled, or the film is compressed or scaled.
std::vector<PixelRect> straighten(const Image& image, std::span<const PixelRect> damage,
                                  Image& straight);

}  // namespace grasp
