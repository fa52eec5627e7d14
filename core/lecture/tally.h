#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace grasp {

/// Counts of what happens in some steps in a row. Every count in a group's caption comes from a
/// Tally.
struct Tally {
  static constexpr std::size_t kNoJump = SIZE_MAX;

  std::size_t steps = 0;
  std::size_t calls = 0;      ///< Calls of the program's own procedures, as a call tree shows them.
  std::size_t callbacks = 0;  ///< Calls that the library makes of a `lambda`, as `map` does.
  std::size_t rounds = 0;     ///< Rounds of loops such as `do`, which make no call.
  std::size_t events = 0;     ///< The events of a `big-bang`, including the ticks.
  std::size_t ticks = 0;
  std::size_t dead_ends = 0;
  /// The fewest calls that a jump has left under way.
  std::size_t level_after_jump = kNoJump;
  std::size_t waiting_at_start = 0;  ///< The calls and callbacks under way before the first step.
  std::size_t least_waiting = 0;     ///< The fewest calls and callbacks under way at any time.

  bool has_jump() const { return level_after_jump != kNoJump; }
  /// How many calls from before these steps return during these steps. If there is a jump, the
  /// count includes calls that the jump abandons.
  std::size_t returns() const { return waiting_at_start - least_waiting; }

  /// Extends this tally by the steps that follow.
  void add(const Tally& next) {
    steps += next.steps;
    calls += next.calls;
    callbacks += next.callbacks;
    rounds += next.rounds;
    events += next.events;
    ticks += next.ticks;
    dead_ends += next.dead_ends;
    level_after_jump = std::min(level_after_jump, next.level_after_jump);
    least_waiting = std::min(least_waiting, next.least_waiting);
  }
};

}  // namespace grasp
