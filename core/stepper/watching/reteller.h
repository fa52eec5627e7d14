#pragma once

#include <optional>

#include "stepper/watching/deed.h"
#include "stepper/watching/listings.h"
#include "stepper/watching/passage.h"
#include "trace/trace.h"

namespace grasp {

/// Tells the steps of the substitution model again, as those of the environment model.
class Reteller {
 public:
  Reteller(const Machine& machine, const Code& filmed)
      : machine_(machine), filmed_(filmed.place), listings_(machine.interpreter()) {}

  /// For the machine as it now stands.
  void retell(State& start);
  /// For the step that has brought it there. `deed` is that of its main reduction.
  void retell(Step& step, const Deed& deed);

 private:
  Passage now(const Term& substituted);

  const Machine& machine_;
  Place filmed_;
  Listings listings_;
  Passage last_;
};

}  // namespace grasp
