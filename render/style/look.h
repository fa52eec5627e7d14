#pragma once

#include "style/shades.h"
#include "style/style.h"

namespace grasp {

/// What all the tiles of a film share. It outlives them.
struct Look : Style {
  const Painter& measurer;
  /// Device units to a pixel of a 1080p frame, in which sizes are given.
  double unit = 1;
  /// Characters do not move, so there a scene is built anew for each state, at that state's size.
  std::size_t state = 0;
  Shades shades{theme};

  bool is_grid() const { return measurer.metrics().is_grid; }
  /// The width of a ch for text of a size.
  double ch(double font_size) const { return is_grid() ? 1 : font_size * 0.6 * unit; }
  /// A distance that a grid of characters does without.
  double gap(double pixels) const { return is_grid() ? 0 : pixels * unit; }
};

}  // namespace grasp
