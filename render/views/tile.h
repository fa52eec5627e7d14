#pragma once

#include <cmath>
#include <functional>
#include <memory>

#include "motion/timeline.h"
#include "style/look.h"

namespace grasp {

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
  /// The least scale, in device units to a ch, at which it draws a term; and a bound on that.
  virtual double term_scale() const { return HUGE_VAL; }
  virtual void limit_term_scale(double /*scale*/) {}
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
  return {moment.state, moment.state == 0 ? 1 : moment.shift,
          moment.state == steps ? 0 : moment.motion};
}

}  // namespace grasp
