#include "motion/timeline.h"

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

/// The shares of a hold for which the result stays lit, and in which attention moves on.
constexpr double kRestShare = 0.34;
constexpr double kCueShare = 0.5;
constexpr double kLongestCue = 0.4;
/// Without a hold, the cue takes this much of the morph.
constexpr double kCueInMorph = 0.2;
/// Between two stills, it takes only this much.
constexpr double kCueInPosition = 0.05;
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
  return {static_cast<std::size_t>(whole), share(position - whole, kCueInPosition),
          position - whole};
}

std::pair<double, double> Timeline::cue_of(std::size_t state) const {
  const double rest = pace_.hold * kRestShare;
  const double cue =
      std::max(std::min(pace_.hold * kCueShare, kLongestCue), pace_.morph * kCueInMorph);
  if (state < steps_) return {rest, cue};
  const double squeeze =
      steps_ == 0 ? 0 : std::min(1.0, pace_.final_hold / (2 * (rest + cue) + kInstant));
  return {rest * squeeze, cue * squeeze};
}

double Timeline::settled(std::size_t state) const {
  const auto [rest, cue] = cue_of(state);
  return start_of(state) + (state == steps_ ? rest + cue : 0);
}

Moment Timeline::at(double seconds) const {
  const double beat = pace_.hold + pace_.morph;
  const double passed = beat > 0 ? std::floor((seconds + kInstant) / beat) : 1.0 * steps_;
  const auto state = static_cast<std::size_t>(std::clamp(passed, 0.0, 1.0 * steps_));
  const double elapsed = seconds - start_of(state);
  const auto [rest, cue] = cue_of(state);
  const bool moves = state < steps_ && elapsed > pace_.hold + kInstant;
  return {state, share(elapsed - rest, cue), moves ? share(elapsed - pace_.hold, pace_.morph) : 0};
}

}  // namespace grasp
