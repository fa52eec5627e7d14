#pragma once

#include <span>
#include <vector>

#include "paint/cairo_painter.h"

namespace grasp {

// Damage is the part of a picture that has changed. It is found in tiles of 32 by 16 pixels, and
// given as rectangles that do not overlap.

/// Damage that covers every pixel in which two pictures of one size can differ.
std::vector<PixelRect> damage_between(const Picture& before, const Picture& after);

/// Copies the damaged tiles from `scratch` to `canvas`, and returns the tiles whose pixels really
/// differed.
std::vector<PixelRect> paste_changes(const Image& scratch, std::span<const PixelRect> damage,
                                     Image& canvas);

}  // namespace grasp
