#pragma once

#include <unordered_set>
#include <vector>

#include "stepper/readback/readback_term.h"

namespace grasp {

/// Gives the definition of each local name that a run shows, once.
class Lifter : Root {
 public:
  explicit Lifter(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// The new definitions that these cells lead to, in an order in which they can be run. Throws
  /// LimitError.
  std::vector<Term> definitions_for(std::vector<Cell*> cells);

 private:
  void trace(Marker& marker) const override;

  Interpreter& interpreter_;
  std::unordered_set<std::uint64_t> seen_;
  std::vector<Cell*> awaited_;  ///< The cells that were shown before they had a value.
};

}  // namespace grasp
