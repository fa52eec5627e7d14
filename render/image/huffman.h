#pragma once

#include <cstdint>
#include <vector>

namespace grasp {

/// The code for one symbol. The bit to be written first is the lowest.
struct HuffmanCode {
  std::uint16_t bits = 0;
  std::uint8_t length = 0;
};

/// A complete canonical Huffman code for symbols that occur `counts` times, with no code longer
/// than `longest` bits. An unused symbol gets no code, unless fewer than two symbols are used.
std::vector<HuffmanCode> huffman_codes(std::vector<std::uint32_t> counts, int longest);

}  // namespace grasp
