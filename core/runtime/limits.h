#pragma once

#include <cstddef>
#include <stdexcept>

namespace grasp {

/// Limits on how far a program's data may grow. Each default is well above real use.
struct Limits {
  std::size_t max_digits = 1'000'000;                ///< Decimal digits in a big integer.
  std::size_t max_length = 10'000'000;               ///< Items in a sequence, or bytes printed.
  std::size_t max_memory = std::size_t{768} << 20U;  ///< Live bytes on the heap.
};

/// A limit was reached. This is not a SchemeError, so that a program cannot catch it and carry on.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  // Each message names the limit, and the option that raises it.
  static LimitError digits(std::size_t max_digits);
  static LimitError length(std::size_t max_length);
  static LimitError comparisons(std::size_t most);
  static LimitError memory(std::size_t max_bytes);
};

}  // namespace grasp
