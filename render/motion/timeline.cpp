#include "motion/timeline.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace grasp {
namespace {

/// The share of a hold for which the last result stays lit, and the share in which attention then
/// moves on. The shift takes at most kLongestShift seconds of the hold.
constexpr double kRestShare = 0.34;
constexpr double kShiftShare = 0.5;
constexpr double kLongestShift = 0.4;
/// The shift takes at least this share of the morph's time, so that it is seen even with no hold.
constexpr double kShiftInMorph = 0.2;
/// Between two positions such as 2 and 3, the shift takes only this share of the way.
constexpr double kShiftInPosition = 0.05;
/// Absorbs the rounding of frame times, so that a frame on a boundary is on it exactly.
constexpr double kInstant = 1e-9;

double share(double elapsed, double length) {
  if (elapsed >= length - kInstant) return 1;
  return elapsed <= kInstant ? 0 : elapsed / length;
}

}  // namespace

Moment moment_at(double position, std::size_t steps) {
  if (position >= static_cast<double>(steps)) return {steps, 1, 0};
  const double whole = std::floor(position);
  return {static_cast<std::size_t>(whole), share(position - whole, kShiftInPosition),
          position - whole};
}

Timeline::Timeline(std::vector<StepTime> times, Pace pace, bool turns_evenly)
    : times_(std::move(times)), starts_{0}, pace_(pace), turns_evenly_(turns_evenly) {
  // Equal times are multiplied and not added up, so that rounding cannot change the number of
  // frames.
  for (std::size_t step = 0, first_alike = 0; step < steps(); ++step) {
    if (times_[step] != times_[first_alike]) first_alike = step;
    starts_.push_back(starts_[first_alike] +
                      static_cast<double>(step + 1 - first_alike) * times_[step].length());
  }
  assert(std::ranges::is_sorted(starts_) && "no step takes a negative time");
}

StepTime Timeline::time_of(std::size_t state) const {
  return state < steps() ? times_[state] : StepTime{pace_.hold, pace_.morph};
}

std::pair<double, double> Timeline::shift_of(std::size_t state) const {
  assert(state <= steps());
  const auto [hold, morph] = time_of(state);
  const double rest = std::min(hold * kRestShare, turns_evenly_ ? kEvenRest : HUGE_VAL);
  const double in_hold = turns_evenly_ ? std::min(hold - rest, kEvenShift)
                                       : std::min(hold * kShiftShare, kLongestShift);
  const double shift = std::max(in_hold, morph * kShiftInMorph);
  if (state < steps()) return {rest, shift};
  const double squeeze =
      steps() == 0 ? 0 : std::min(1.0, pace_.final_hold / (2 * (rest + shift) + kInstant));
  return {rest * squeeze, shift * squeeze};
}

double Timeline::settled(std::size_t state) const {
  return state == steps() ? shifted(state) : start_of(state);
}

double Timeline::shifted(std::size_t state) const {
  const auto [rest, shift] = shift_of(state);
  return start_of(state) + (rest + shift);
}

Moment Timeline::at(double seconds) const {
  const auto later = std::upper_bound(starts_.begin() + 1, starts_.end(), seconds + kInstant);
  const auto state = static_cast<std::size_t>(later - starts_.begin()) - 1;
  const double elapsed = seconds - start_of(state);
  const auto [hold, morph] = time_of(state);
  const auto [rest, shift] = shift_of(state);
  const bool moves = state < steps() && elapsed > hold + kInstant;
  return {state, share(elapsed - rest, shift), moves ? share(elapsed - hold, morph) : 0};
}

}  // namespace grasp
