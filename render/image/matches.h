#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace grasp {

/// A copy of bytes that came earlier or, if it has no distance, one byte as it is.
struct DeflateToken {
  std::uint16_t length_or_byte = 0;
  std::uint16_t distance = 0;
};

/// The sizes, in bytes, at which rows of pixels tend to repeat themselves.
struct Pitch {
  std::size_t pixel = 0;
  std::size_t row = 0;
};

/// Turns `rows` into literals and copies that keep to deflate's limits. Flat graphics mostly repeat
/// the pixel to the left or the row above, so trying those two places and one from a hash table is
/// nearly as good as a full search.
std::vector<DeflateToken> find_matches(std::string_view rows, Pitch pitch);

}  // namespace grasp
