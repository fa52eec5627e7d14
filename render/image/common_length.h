#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace grasp {

/// The length of the common prefix of two byte strings, up to `most`. The strings may overlap.
[[gnu::always_inline]] inline std::size_t common_length(const void* one, const void* other,
                                                        std::size_t most) {
  const auto* a = static_cast<const unsigned char*>(one);
  const auto* b = static_cast<const unsigned char*>(other);
  const auto difference_at = [&](std::size_t at) {
    std::uint64_t x = 0;
    std::uint64_t y = 0;
    std::memcpy(&x, a + at, sizeof x);
    std::memcpy(&y, b + at, sizeof y);
    return x ^ y;
  };
  std::size_t length = 0;
  for (; length + 8 <= most; length += 8) {
    if (const std::uint64_t bits = difference_at(length))
      return length + (std::endian::native == std::endian::little ? std::countr_zero(bits)
                                                                  : std::countl_zero(bits)) /
                          8;
    // Strings that agree for eight bytes mostly agree for long, so compare 32 bytes at a time.
    while (length + 40 <= most && (difference_at(length + 8) | difference_at(length + 16) |
                                   difference_at(length + 24) | difference_at(length + 32)) == 0)
      length += 32;
  }
  while (length < most && a[length] == b[length]) ++length;
  return length;
}

}  // namespace grasp
