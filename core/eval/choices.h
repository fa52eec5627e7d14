#pragma once

#include <vector>

#include "eval/environment.h"

namespace grasp {

struct Continuation;

/// A choice point: an `amb` that has alternatives left, with the state needed to backtrack to it.
struct Choice {
  const Continuation* context;
  const Code* rest;  ///< Closed code for an `amb` of the alternatives that are left.
  /// The cells assigned since the choice was made, each with the value that it held before.
  std::vector<std::pair<Cell*, Value>> undo;
};

}  // namespace grasp
