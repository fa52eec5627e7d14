#pragma once

#include <cstddef>

#include "runtime/heap.h"
#include "runtime/limits.h"

namespace grasp {

/// Both `eqv?` and `eq?`. A literal is an object of its own, so atoms compare by content.
bool eqv(const Object* left, const Object* right);

/// `equal?`, in nearly linear time even if parts are shared or cyclic.
bool equal(const Object* left, const Object* right);

/// `equal?` for the many comparisons of one search, with a limit on their total work.
class EqualityTester {
 public:
  explicit EqualityTester(const Limits& limits);

  bool operator()(const Object* left, const Object* right);

 private:
  void spend(std::size_t work);

  std::size_t most_work_;
  std::size_t work_ = 0;
};

}  // namespace grasp
