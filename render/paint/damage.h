#pragma once

#include <span>
#include <vector>

#include "paint/cairo_painter.h"

namespace grasp {

// Damage is a set of tiles, told as rectangles that do not overlap.

/// It covers every pixel in which two pictures of one size can differ.
std::vector<PixelRect> damage_between(const Picture& before, const Picture& after);

/// Copies such damage from a sheet to a canvas, and returns the part of it that did differ.
std::vector<PixelRect> paste_changes(const Image& scratch, std::span<const PixelRect> damage,
                                     Image& canvas);

}  // namespace grasp
