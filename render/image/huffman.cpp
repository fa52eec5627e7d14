#include "image/huffman.h"

#include <algorithm>
#include <array>

namespace grasp {
namespace {

constexpr int kMostBits = 16;

/// A symbol, or two subtrees joined.
struct Node {
  std::uint64_t weight = 0;
  std::size_t symbol = 0;
  std::size_t parent = 0;
  std::uint8_t depth = 0;
};

// Joined nodes are made in order of weight, so the lightest is at the head of one of two queues.
void join(std::vector<Node>& nodes) {
  const std::size_t leaves = nodes.size();
  std::size_t leaf = 0;
  std::size_t joined = leaves;
  const auto take_lightest = [&] {
    const bool is_leaf =
        leaf < leaves && (joined == nodes.size() || nodes[leaf].weight <= nodes[joined].weight);
    Node& node = nodes[is_leaf ? leaf++ : joined++];
    node.parent = nodes.size();
    return node.weight;
  };
  while (nodes.size() < 2 * leaves - 1) {
    const std::uint64_t first = take_lightest();
    nodes.push_back({first + take_lightest()});
  }
}

std::vector<HuffmanCode> best_lengths(const std::vector<std::uint32_t>& counts) {
  std::vector<Node> nodes;
  for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
    if (counts[symbol] > 0) nodes.push_back({counts[symbol], symbol});
  }
  std::ranges::stable_sort(nodes, {}, &Node::weight);
  const std::size_t leaves = nodes.size();
  join(nodes);
  std::vector<HuffmanCode> codes(counts.size());
  for (std::size_t i = nodes.size() - 1; i-- > 0;) {
    nodes[i].depth = nodes[nodes[i].parent].depth + 1;
    if (i < leaves) codes[nodes[i].symbol].length = nodes[i].depth;
  }
  return codes;
}

std::uint16_t reversed(unsigned bits, int length) {
  unsigned result = 0;
  for (int i = 0; i < length; ++i) result = result << 1 | (bits >> i & 1);
  return static_cast<std::uint16_t>(result);
}

void assign_bits(std::vector<HuffmanCode>& codes) {
  std::array<unsigned, kMostBits> of_length{};
  for (const HuffmanCode& code : codes) ++of_length[code.length];
  std::array<unsigned, kMostBits> next{};
  for (int length = 2; length < kMostBits; ++length) {
    next[length] = (next[length - 1] + of_length[length - 1]) << 1;
  }
  for (HuffmanCode& code : codes) code.bits = reversed(next[code.length]++, code.length);
}

}  // namespace

std::vector<HuffmanCode> huffman_codes(std::vector<std::uint32_t> counts, int longest) {
  const auto used = [&] { return std::ssize(counts) - std::ranges::count(counts, 0U); };
  while (used() < 2) *std::ranges::find(counts, 0U) = 1;
  std::vector<HuffmanCode> codes = best_lengths(counts);
  while (std::ranges::max(codes, {}, &HuffmanCode::length).length > longest) {
    // Counts that are more alike make a shallower tree.
    for (std::uint32_t& count : counts) count -= count / 2;
    codes = best_lengths(counts);
  }
  assign_bits(codes);
  return codes;
}

}  // namespace grasp
