#pragma once

#include "paint/cairo_painter.h"

namespace grasp {

/// The pixels of a part of a picture. They do not depend on how the picture is cut up.
Image rasterise(const Picture& picture, const PixelRect& area);
inline Image rasterise(const Picture& picture) {
  return rasterise(picture, {0, 0, picture.width, picture.height});
}

/// Rectangles that cover every pixel in which two pictures of one size can differ.
std::vector<PixelRect> damage_between(const Picture& before, const Picture& after);

}  // namespace grasp
