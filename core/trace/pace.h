#pragma once

namespace grasp {

/// How long things take, in seconds.
struct Pace {
  double morph = 0.7;
  double hold = 0.5;
  double final_hold = 2;
  /// Which times the user has set. A lecture chooses the other times for itself.
  struct {
    bool morph = false;
    bool hold = false;
    bool final_hold = false;
  } is_given;

  double step() const { return hold + morph; }
};

/// How long one step takes, in seconds.
struct StepTime {
  double hold;
  double morph;

  double length() const { return hold + morph; }
  bool operator==(const StepTime&) const = default;
};

/// The seconds of rest and of shift at the start of a step, in a film whose steps differ in length.
/// A caption changes halfway through the shift. With these times fixed, each caption is up for
/// exactly as long as its step lasts.
constexpr double kEvenRest = 0.15;
constexpr double kEvenShift = 0.3;

}  // namespace grasp
