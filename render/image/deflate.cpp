#include "image/deflate.h"

#include <array>
#include <bit>

#include "image/bit_writer.h"
#include "image/huffman.h"

namespace grasp {
namespace {

constexpr unsigned kEndOfBlock = 256;
constexpr unsigned kFirstLength = 257;
constexpr unsigned kLiteralsAndLengths = 286;
constexpr unsigned kDistances = 30;
constexpr int kLongestCode = 15;
constexpr int kLongestHeaderCode = 7;
constexpr std::array kHeaderOrder{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

/// A symbol of one of deflate's alphabets, and the plain bits that follow its code.
struct Symbol {
  unsigned index = 0;
  unsigned extra = 0;
  int extra_bits = 0;
};

// Lengths and distances are coded like floating point, with `precision` bits in the symbol.
Symbol scaled(unsigned value, int precision) {
  const int shift = std::max(static_cast<int>(std::bit_width(value)) - precision - 1, 0);
  return {(shift << precision) + (value >> shift), value & ((1U << shift) - 1), shift};
}

Symbol first_symbol(DeflateToken token) {
  if (token.distance == 0) return {token.length_or_byte};
  if (token.length_or_byte == 258) return {kLiteralsAndLengths - 1};
  Symbol symbol = scaled(token.length_or_byte - 3, 2);
  symbol.index += kFirstLength;
  return symbol;
}

Symbol distance_symbol(DeflateToken token) { return scaled(token.distance - 1, 1); }

inline void put(BitWriter& out, const std::vector<HuffmanCode>& codes, const Symbol& symbol) {
  const HuffmanCode code = codes[symbol.index];
  out.put(code.bits | symbol.extra << code.length, code.length + symbol.extra_bits);
}

void spell_lengths(const std::vector<HuffmanCode>& codes, std::vector<Symbol>& symbols) {
  for (std::size_t at = 0; at < codes.size();) {
    unsigned zeros = 0;
    while (zeros < 138 && at + zeros < codes.size() && codes[at + zeros].length == 0) ++zeros;
    if (zeros < 3) {
      symbols.push_back({codes[at++].length});
    } else {
      symbols.push_back(zeros < 11 ? Symbol{17, zeros - 3, 3} : Symbol{18, zeros - 11, 7});
      at += zeros;
    }
  }
}

void put_header(BitWriter& out, const std::vector<HuffmanCode>& firsts,
                const std::vector<HuffmanCode>& distances) {
  std::vector<Symbol> lengths;
  spell_lengths(firsts, lengths);
  spell_lengths(distances, lengths);
  std::vector<std::uint32_t> counts(kHeaderOrder.size());
  for (const Symbol& length : lengths) ++counts[length.index];
  const std::vector<HuffmanCode> codes = huffman_codes(std::move(counts), kLongestHeaderCode);
  out.put(0b100, 3);  // The block is not the last, and has Huffman codes of its own.
  out.put(kLiteralsAndLengths - kFirstLength, 5);
  out.put(kDistances - 1, 5);
  out.put(kHeaderOrder.size() - 4, 4);
  for (const int symbol : kHeaderOrder) out.put(codes[symbol].length, 3);
  for (const Symbol& length : lengths) put(out, codes, length);
}

void put_block(BitWriter& out, std::span<const DeflateToken> tokens) {
  std::vector<std::uint32_t> first_counts(kLiteralsAndLengths);
  std::vector<std::uint32_t> distance_counts(kDistances);
  first_counts[kEndOfBlock] = 1;
  for (const DeflateToken token : tokens) {
    ++first_counts[first_symbol(token).index];
    if (token.distance != 0) ++distance_counts[distance_symbol(token).index];
  }
  const auto firsts = huffman_codes(std::move(first_counts), kLongestCode);
  const auto distances = huffman_codes(std::move(distance_counts), kLongestCode);
  put_header(out, firsts, distances);
  for (const DeflateToken token : tokens) {
    put(out, firsts, first_symbol(token));
    if (token.distance != 0) put(out, distances, distance_symbol(token));
  }
  put(out, firsts, {kEndOfBlock});
}

}  // namespace

std::string deflate_piece(std::span<const DeflateToken> tokens) {
  BitWriter out;
  put_block(out, tokens);
  out.put(0, 3);  // A stored block of no bytes, which ends on a whole byte.
  return out.finish().append("\x00\x00\xff\xff", 4);
}

}  // namespace grasp
