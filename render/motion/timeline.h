#pragma once

#include <cstddef>

namespace grasp {

/// A point in a run. At rest on a state, the last step's result is lit; the cue moves attention to
/// the next redex, or to the ending; the motion then leads to the next state.
struct Moment {
  std::size_t state = 0;
  double cue = 0;
  double motion = 0;
  bool operator==(const Moment&) const = default;
};

/// The moment that a position such as 2.5 names, in a run of so many steps.
Moment moment_at(double position, std::size_t steps);

/// How long things take, in seconds.
struct Pace {
  double morph = 0.7;
  double hold = 0.5;
  double final_hold = 2;
};

/// A run in time: each state is held and morphs into the next, and the last is held longer.
class Timeline {
 public:
  Timeline(std::size_t steps, Pace pace) : steps_(steps), pace_(pace) {}

  double duration() const { return start_of(steps_) + pace_.final_hold; }
  /// When a state is reached.
  double start_of(std::size_t state) const { return state * (pace_.hold + pace_.morph); }
  /// How long after that the cue for the next step begins.
  double rest() const;
  Moment at(double seconds) const;

 private:
  std::size_t steps_;
  Pace pace_;
};

}  // namespace grasp
