#pragma once

#include <cstddef>

#include "runtime/values.h"

namespace grasp {

/// Visits the pairs along a list's cdrs. On a circular list it stops once all have been seen.
class ListWalk {
 public:
  explicit ListWalk(Value list) : rest_(list), landmark_(list) {}

  /// The next pair, or null at the end.
  Pair* next() {
    auto* pair = period_ == 0 ? as<Pair>(rest_) : nullptr;
    if (pair == nullptr) return nullptr;
    rest_ = pair->cdr;
    if (++count_ % 256 == 0) heap().charge(8);
    // Brent's cycle detection: the landmark moves ever more rarely, until a whole cycle leads back
    // to it.
    if (rest_ == landmark_) {
      period_ = count_ - landmark_count_;
    } else if (count_ > 2 * landmark_count_) {
      landmark_ = rest_;
      landmark_count_ = count_;
    }
    return pair;
  }

  ListWalk& finish() {
    while (next() != nullptr) continue;
    return *this;
  }

  /// What follows the pairs visited so far.
  Value rest() const { return rest_; }
  std::size_t count() const { return count_; }
  /// The number of pairs in the cycle, once a cycle is found, and 0 until then.
  std::size_t period() const { return period_; }

 private:
  Value rest_;
  Value landmark_;
  std::size_t count_ = 0;
  std::size_t landmark_count_ = 0;
  std::size_t period_ = 0;
};

}  // namespace grasp
