#pragma once

#include <vector>

#include "eval/environment.h"

namespace grasp {

struct Continuation;

/// An `amb` that has alternatives left, and all that is needed to go back to it.
struct Choice {
  const Continuation* context;
  const Code* rest;                           ///< The `amb` of those alternatives, closed.
  std::vector<std::pair<Cell*, Value>> undo;  ///< Cells assigned since, and what they held.
};

}  // namespace grasp
