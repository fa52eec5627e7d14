#pragma once

#include <optional>

#include "stepper/watching/frame_effect.h"
#include "stepper/watching/listings.h"
#include "stepper/watching/source_state.h"
#include "trace/trace.h"

namespace grasp {

/// Tells the steps of the substitution model again, as those of the environment model.
class EnvironmentModel {
 public:
  EnvironmentModel(const Machine& machine, const Code& filmed)
      : machine_(machine), filmed_(filmed.place), listings_(machine.interpreter()) {}

  /// For the machine as it now stands.
  void translate(State& start);
  /// For the step that has brought it there. `deed` is that of its main reduction.
  void translate(Step& step, const FrameEffect& effect);

 private:
  SourceState now(const Term& substituted);

  const Machine& machine_;
  Place filmed_;
  Listings listings_;
  SourceState last_;
};

}  // namespace grasp
