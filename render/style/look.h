#pragma once

#include "style/shades.h"
#include "style/style.h"

namespace grasp {

/// What all the tiles of a film share. The Look must outlive the tiles.
struct Look : Style {
  const Painter& measurer;
  /// Device units for each pixel of a 1080p frame. All sizes of text and gaps are given in such
  /// pixels.
  double unit = 1;
  /// The state to show in character output, where nothing moves, and a scene is built anew for each
  /// state.
  std::size_t state = 0;
  Shades shades{theme};

  bool is_grid() const { return measurer.metrics().is_grid; }
  /// The width of a ch for text of a size.
  double ch(double font_size) const { return is_grid() ? 1 : font_size * 0.6 * unit; }
  /// A gap in device units, from its size in pixels. A grid of characters has no gaps.
  double gap(double pixels) const { return is_grid() ? 0 : pixels * unit; }
};

}  // namespace grasp
