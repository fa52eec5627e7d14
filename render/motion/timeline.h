#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace grasp {

/// What a viewer can ask of the Player.
enum class Control : std::uint8_t { None, Rewind, Back, Play, Pause, Next, FastForward };

/// A point in a run. At rest on a state, the last step's result is lit; the cue moves attention to
/// the next redex, or to the ending; the motion then leads to the next state.
struct Moment {
  std::size_t state = 0;
  double cue = 0;
  double motion = 0;
  Control control = Control::None;  ///< The last that was used,
  double pressed = 0;               ///< and how far its button is down.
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
  /// When it is as its still shows it: for the last state, once the ending is lit.
  double settled(std::size_t state) const;
  std::size_t steps() const { return steps_; }
  const Pace& pace() const { return pace_; }
  Moment at(double seconds) const;

 private:
  /// When the cue begins and how long it takes, counted from the start of a state.
  std::pair<double, double> cue_of(std::size_t state) const;

  std::size_t steps_;
  Pace pace_;
};

}  // namespace grasp
