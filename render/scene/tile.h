#pragma once

#include <memory>

#include "motion/timeline.h"
#include "scene/theme.h"

namespace grasp {

/// What all the tiles of a film share. It outlives them.
struct Look {
  Theme theme;
  const Painter& ruler;
  /// Device units to a pixel of a 1080p frame, in which sizes are given.
  double unit = 1;
  Indent indent = Indent::Aligned;

  /// The width of a cell for text of a size.
  double cell(double font_size) const {
    return ruler.metrics().is_grid ? 1 : font_size * 0.6 * unit;
  }
  /// A distance that a grid of characters does without.
  double gap(double pixels) const { return ruler.metrics().is_grid ? 0 : pixels * unit; }
};

/// A part of a scene: it has an extent, draws itself, and may change with time.
class Tile {
 public:
  Tile() = default;
  Tile(const Tile&) = delete;
  Tile& operator=(const Tile&) = delete;
  virtual ~Tile() = default;

  /// The room that it would like, in device units.
  virtual Size extent() const = 0;
  /// Gives it its room, which may be more or less. This is when it plans.
  virtual void arrange(const Rect& room) { room_ = room; }
  virtual std::size_t steps() const { return 0; }
  virtual void draw(Painter& painter, const Moment& moment) const = 0;

  const Rect& room() const { return room_; }

 private:
  Rect room_;
};
using TilePtr = std::unique_ptr<Tile>;

}  // namespace grasp
