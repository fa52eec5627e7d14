#pragma once

#include <optional>

#include "stepper/watching/frame_effect.h"
#include "stepper/watching/listings.h"
#include "stepper/watching/source_state.h"
#include "trace/trace.h"

namespace grasp {

/// Translates the steps of the substitution model into those of the environment model, in which
/// code is shown as written and variables are looked up in frames.
class EnvironmentModel {
 public:
  EnvironmentModel(const Machine& machine, const Code& filmed)
      : machine_(machine), filmed_(filmed.place), listings_(machine.interpreter()) {}

  /// Translates the first state, which must be the machine's current state.
  void translate(State& start);
  /// Translates the step that the machine has just taken. `effect` is that of the step's main
  /// reduction.
  void translate(Step& step, const FrameEffect& effect);

 private:
  SourceState now(const Term& substituted);

  const Machine& machine_;
  Place filmed_;
  Listings listings_;
  SourceState last_;
};

}  // namespace grasp
