#pragma once

#include "style/easing.h"

namespace grasp {

/// A part of an animation, as shares of the whole from 0 to 1.
struct Phase {
  double start;
  double end;

  /// Rises smoothly from 0 to 1 during the phase.
  double rise(double progress) const { return ramp(progress, start, end); }
  double fall(double progress) const { return 1 - rise(progress); }
};

/// The phases of the shift, in which attention moves from the last result to the next redex.
namespace shift_phase {

/// When the caption, the counter and the subtitle turn to the next step.
constexpr double kTurn = 0.5;
constexpr Phase kOldCaption{0, kTurn};
constexpr Phase kNewCaption{kTurn, 1};
constexpr Phase kOldDefinition{0, kTurn};
constexpr Phase kNewDefinition{kTurn, 1};
/// The highlight moves on a definition that stays in the panel.
constexpr Phase kMarks{0, 1};
/// The run's first term comes back, to stand before the value.
constexpr Phase kRecap{0, 1};
constexpr Phase kOldTints{0, 0.7};
constexpr Phase kNewTints{0.3, 1};

}  // namespace shift_phase

/// The phases of the motion, in which a term morphs into the next.
namespace morph_phase {

/// A further copy of something, and the tint under it, comes into sight.
constexpr Phase kSplit{0, 0.2};
/// What is dropped is gone before anything runs into it, and what is new waits for its room.
constexpr Phase kDissolve{0, 0.4};
constexpr Phase kEmerge{0.45, 0.85};
constexpr Phase kUnusedTints{0, 0.3};
/// After images have glided together, the image that they make fades in over them (kSettle), and
/// they fade out (kAbsorbed).
constexpr Phase kSettle{0.88, 0.97};
constexpr Phase kAbsorbed{0.95, 1};
/// One thing turns into another, or a name opens into a body.
struct Change {
  Phase out;
  Phase in;
  Phase grow;
};
/// Usually the old fades out before the new fades in. The plain picture cross-fades, as the GRASP
/// paper does.
constexpr Change kOutThenIn{{0.08, 0.38}, {0.36, 0.6}, {0.3, 0.6}};
constexpr Change kCrossFade{{0.2, 0.6}, {0.32, 0.64}, {0.22, 0.62}};

/// A value flies between views. The value that it replaces fades as it nears (kDisplace), and the
/// new value appears in its place (kArrive) as the flying copy fades (kLand).
constexpr Phase kTakeOff{0, 0.12};
constexpr double kFlightEnd = 0.9;
constexpr Phase kDisplace{0.45, 0.7};
constexpr Phase kArrive{0.7, 0.95};
constexpr Phase kLand{0.82, 1};

/// A lecture's opening fades out, and its run fades in.
constexpr Phase kOpeningEnds{0, 0.5};
constexpr Phase kRunBegins{0.5, 1};

/// The boxes and arrows of a diagram.
constexpr Phase kOldBoxes{0, 0.45};
constexpr Phase kNewBoxes{0.55, 0.9};
constexpr Phase kNewArrows{0.6, 1};
/// A value that is about to fly from its box.
constexpr Phase kDepart{0, 0.12};

}  // namespace morph_phase

}  // namespace grasp
