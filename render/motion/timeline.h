#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "style/phases.h"
#include "trace/pace.h"

namespace grasp {

/// What a viewer can ask of the Player.
enum class Control : std::uint8_t { None, Rewind, Back, Play, Pause, Next, FastForward };

/// A point in a run. At rest on a state, the last step's result is lit. As `shift` goes from 0 to 1
/// attention moves to the next redex, or to the ending; `motion` then leads to the next state.
struct Moment {
  std::size_t state = 0;
  double shift = 0;
  double motion = 0;
  Control control = Control::None;  ///< The button that was pressed last.
  double pressed = 0;               ///< How far that button is down, from 0 to 1.
  bool operator==(const Moment&) const = default;
};

/// Whether the words on screen are those of the step that follows the moment's state.
inline bool has_shifted(const Moment& moment) { return moment.shift >= shift_phase::kTurn; }

/// The moment that a position such as 2.5 names, in a run of so many steps.
Moment moment_at(double position, std::size_t steps);

/// A run in time: each state is held and morphs into the next, and the last is held longer.
class Timeline {
 public:
  /// `times` has the hold and the morph of each step. `pace` gives the time of the ending, and the
  /// usual time of a step. With `turns_evenly`, the shift does not grow with the hold: see
  /// kEvenRest.
  Timeline(std::vector<StepTime> times, Pace pace, bool turns_evenly = false);
  /// Every step at the same pace.
  Timeline(std::size_t steps, Pace pace)
      : Timeline(std::vector(steps, StepTime{pace.hold, pace.morph}), pace) {}

  double duration() const { return starts_.back() + pace_.final_hold; }
  /// The time at which a state is reached.
  double start_of(std::size_t state) const { return starts_[state]; }
  /// The time at which a state looks like its still. For the last state, the ending is lit by then.
  double settled(std::size_t state) const;
  /// The time at which attention has moved on to the step that leaves a state.
  double shifted(std::size_t state) const;
  std::size_t steps() const { return times_.size(); }
  const Pace& pace() const { return pace_; }
  Moment at(double seconds) const;

 private:
  StepTime time_of(std::size_t state) const;
  /// When the shift begins and how long it takes, counted from the start of a state.
  std::pair<double, double> shift_of(std::size_t state) const;

  std::vector<StepTime> times_;
  std::vector<double> starts_;  ///< The time at which each state is reached.
  Pace pace_;
  bool turns_evenly_;
};

}  // namespace grasp
