#pragma once

#include <cstdint>
#include <vector>

namespace grasp {

/// What stands for one symbol. The bit to be written first is the lowest.
struct HuffmanCode {
  std::uint16_t bits = 0;
  std::uint8_t length = 0;
};

/// A complete canonical code, none of it over `longest` bits, for symbols that occur so many times.
/// An unused symbol has no code, unless it is needed to make up two.
std::vector<HuffmanCode> huffman_codes(std::vector<std::uint32_t> counts, int longest);

}  // namespace grasp
