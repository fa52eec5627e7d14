#pragma once

#include <functional>
#include <memory>

#include "motion/timeline.h"
#include "style/style.h"

namespace grasp {

/// What all the tiles of a film share. It outlives them.
struct Look : Style {
  const Painter& ruler;
  /// Device units to a pixel of a 1080p frame, in which sizes are given.
  double unit = 1;
  /// Characters do not move, so there a scene is built anew for each state, at that state's size.
  std::size_t state = 0;

  bool is_grid() const { return ruler.metrics().is_grid; }
  /// The width of a cell for text of a size.
  double cell(double font_size) const { return is_grid() ? 1 : font_size * 0.6 * unit; }
  /// A distance that a grid of characters does without.
  double gap(double pixels) const { return is_grid() ? 0 : pixels * unit; }
};

/// A part of a scene: it has an extent, draws itself, and may change with time.
class Tile {
 public:
  Tile() = default;
  Tile(const Tile&) = delete;
  Tile& operator=(const Tile&) = delete;
  virtual ~Tile() = default;

  /// The room that it would like, in device units, if it can have no more than `limit`.
  virtual Size extent(Size limit) const = 0;
  /// Whether it makes use of more room than that, and can do with less.
  virtual bool is_flexible() const { return false; }
  /// Whether a line around it sets it apart from a tile that it touches.
  virtual bool has_outline() const { return false; }
  /// Gives it its room. This is when it plans.
  virtual void arrange(const Rect& room) { room_ = room; }
  virtual std::size_t steps() const { return 0; }
  /// A moment may lie past its own last step.
  virtual void draw(Painter& painter, const Moment& moment) const = 0;
  /// Calls `visit` on it, and on every tile inside it.
  virtual void each(const std::function<void(Tile&)>& visit) { visit(*this); }

  const Rect& room() const { return room_; }

 private:
  Rect room_;
};
using TilePtr = std::unique_ptr<Tile>;

/// A scene's moment as a run of so many steps has it: the first redex is lit from the start, and
/// once it has ended it waits.
inline Moment own_moment(const Moment& moment, std::size_t steps) {
  if (moment.state > steps) return {steps, 1, 0};
  return {moment.state, moment.state == 0 ? 1 : moment.cue,
          moment.state == steps ? 0 : moment.motion};
}

}  // namespace grasp
