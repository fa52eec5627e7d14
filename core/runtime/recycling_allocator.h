#pragma once

#include <array>
#include <cstddef>
#include <memory>

#include "runtime/address_sanitizer.h"

namespace grasp {

/// An allocator that keeps short arrays for reuse. A garbage collection frees thousands at once,
/// which is more than malloc caches. Only the thread that evaluates may use it.
template <typename T>
struct RecyclingAllocator {
  using value_type = T;  // NOLINT(readability-identifier-naming): the standard's name.

  T* allocate(std::size_t count) {
    if (count >= kLengths || spares[count].size == 0) return std::allocator<T>().allocate(count);
    return spares[count].arrays[--spares[count].size];
  }
  void deallocate(T* array, std::size_t count) {
    if (count >= kLengths || spares[count].size == kMostKept)
      return std::allocator<T>().deallocate(array, count);
    spares[count].arrays[spares[count].size++] = array;
  }
  bool operator==(const RecyclingAllocator&) const = default;

 private:
  /// Only arrays shorter than this are kept.
  static constexpr std::size_t kLengths = kHasAddressSanitizer ? 1 : 5;
  static constexpr std::size_t kMostKept = 32768;
  struct Spares {
    std::array<T*, kMostKept> arrays;
    std::size_t size;
  };
  static inline std::array<Spares, kLengths> spares;
};

}  // namespace grasp
