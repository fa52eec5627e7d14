#include "encode/lzw.h"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

namespace grasp {
namespace {

constexpr std::uint32_t kClear = 256;
constexpr std::uint32_t kEnd = 257;
constexpr int kCodeBits = 12;
constexpr std::uint32_t kLastCode = (1 << kCodeBits) - 1;

/// Packs codes into bytes, the low bits first.
class BitWriter {
 public:
  /// Writes `code` in as many bits as `highest` needs.
  void put(std::uint32_t code, std::uint32_t highest) {
    bits_ |= code << count_;
    count_ += static_cast<int>(std::bit_width(highest));
    for (; count_ >= 8; count_ -= 8, bits_ >>= 8) bytes_ += static_cast<char>(bits_);
  }

  std::string finish() {
    if (count_ > 0) bytes_ += static_cast<char>(bits_);
    return std::move(bytes_);
  }

 private:
  std::string bytes_;
  std::uint32_t bits_ = 0;
  int count_ = 0;
};

/// A hash table of the strings seen so far, small enough to stay in the processor's cache.
class Dictionary {
 public:
  /// The entry for a key, which is the key above its code, or zero where it is still to be put.
  std::uint32_t& entry(std::uint32_t key) {
    std::uint32_t slot = key * 0x9e3779b1U >> (32 - kSlotBits);
    while (slots_[slot] != 0 && slots_[slot] >> kCodeBits != key) slot = (slot + 1) % kSlots;
    return slots_[slot];
  }

  void clear() { std::ranges::fill(slots_, 0); }

 private:
  static constexpr int kSlotBits = 14;
  static constexpr std::uint32_t kSlots = 1 << kSlotBits;
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(kSlots);
};

}  // namespace

std::string lzw_compress(std::span<const std::uint8_t> indexes) {
  BitWriter out;
  Dictionary dictionary;
  std::uint32_t highest = kEnd;
  out.put(kClear, highest);
  std::uint32_t prefix = indexes.front();
  for (const std::uint8_t index : indexes.subspan(1)) {
    const std::uint32_t key = prefix << 8 | index;
    std::uint32_t& entry = dictionary.entry(key);
    if (entry != 0) {
      prefix = entry & kLastCode;
      continue;
    }
    out.put(prefix, highest);
    prefix = index;
    entry = key << kCodeBits | ++highest;
    if (highest == kLastCode) {
      out.put(kClear, highest);
      dictionary.clear();
      highest = kEnd;
    }
  }
  out.put(prefix, highest);
  out.put(kEnd, highest + 1);  // A decoder counts an entry for the last code too.
  return out.finish();
}

}  // namespace grasp
