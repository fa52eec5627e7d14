#pragma once

#include <cstdint>

#include "runtime/heap.h"

namespace grasp {

/// A SplitMix64 generator: plain integer arithmetic, so every platform draws the same numbers.
class Random {
 public:
  Random() = default;
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// A uniform number from 0 up to but not including `bound`, which is a positive integer or any
  /// finite float.
  Value below(const Object* bound);

 private:
  std::uint64_t next();
  double below_float(double bound);

  std::uint64_t state_ = 0;
};

}  // namespace grasp
