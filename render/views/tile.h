#pragma once

#include <cmath>
#include <functional>
#include <memory>

#include "motion/timeline.h"
#include "style/look.h"

namespace grasp {

/// A part of a scene. A tile has an extent, draws itself, and may change with time.
class Tile {
 public:
  Tile() = default;
  Tile(const Tile&) = delete;
  Tile& operator=(const Tile&) = delete;
  virtual ~Tile() = default;

  /// The room that the tile would like, in device units, if it can have no more than `limit`.
  virtual Size extent(Size limit) const = 0;
  /// Whether the tile makes use of more room than its extent, and can do with less.
  virtual bool is_flexible() const { return false; }
  /// Whether the tile has a line around it, and so needs no gap to a neighbour.
  virtual bool has_outline() const { return false; }
  /// Gives the tile its room. A tile plans its layout here.
  virtual void arrange(const Rect& room) { room_ = room; }
  virtual std::size_t steps() const { return 0; }
  /// `moment` is the scene's, and may lie past the tile's own last step.
  virtual void draw(Painter& painter, const Moment& moment) const = 0;
  /// The least scale at which the tile draws a term, in device units to a ch. `limit_term_scale`
  /// makes the tile plan again, with its term at no larger a scale than the one given.
  virtual double term_scale() const { return HUGE_VAL; }
  virtual void limit_term_scale(double /*scale*/) {}
  /// Calls `visit` on this tile, and on every tile inside it.
  virtual void each(const std::function<void(Tile&)>& visit) { visit(*this); }

  const Rect& room() const { return room_; }

 private:
  Rect room_;
};
using TilePtr = std::unique_ptr<Tile>;

/// Converts a scene's moment to that of a run with `steps` steps. The first redex is lit from the
/// start, and a run that has ended stays on its ending.
inline Moment own_moment(const Moment& moment, std::size_t steps) {
  if (moment.state > steps) return {steps, 1, 0};
  return {moment.state, moment.state == 0 ? 1 : moment.shift,
          moment.state == steps ? 0 : moment.motion};
}

}  // namespace grasp
