#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace grasp {

/// What happens in some steps in a row. Every count in a summary is read from one of these.
struct Tally {
  static constexpr std::size_t kNoJump = SIZE_MAX;

  std::size_t steps = 0;
  std::size_t calls = 0;      ///< Of the program's own procedures, as a call tree shows them.
  std::size_t callbacks = 0;  ///< Calls that the library makes of a `lambda`, as `map` does.
  std::size_t rounds = 0;     ///< Of loops such as `do`, which make no call.
  std::size_t events = 0;     ///< Of a world, the ticks among them.
  std::size_t ticks = 0;
  std::size_t dead_ends = 0;
  /// The fewest calls that a jump has left under way.
  std::size_t level_after_jump = kNoJump;
  std::size_t waiting_at_start = 0;  ///< The program's own calls that are under way at first,
  std::size_t least_waiting = 0;     ///< and the fewest of them that are at any time.

  bool has_jump() const { return level_after_jump != kNoJump; }
  /// Calls from before these steps that return in them. After a jump some have only been left.
  std::size_t returns() const { return waiting_at_start - least_waiting; }

  /// Takes in the steps that follow.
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
