#include "encode/gif/lzw.h"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "image/bit_writer.h"
#include "image/common_length.h"

namespace grasp {
namespace {

constexpr std::uint32_t kClear = 256;
constexpr std::uint32_t kEnd = 257;
constexpr int kCodeBits = 12;
constexpr std::uint32_t kLastCode = (1 << kCodeBits) - 1;

/// A hash table of the strings seen so far, small enough to stay in the processor's cache.
class Dictionary {
 public:
  /// The slot for a key. A slot holds the key in its high bits and the code in its low bits, or
  /// zero if the key is not yet in the table.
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

using Indexes = std::span<const std::uint8_t>;

std::size_t run_length(Indexes indexes, std::size_t most) {
  return 1 + common_length(indexes.data(), indexes.data() + 1, std::min(most, indexes.size()) - 1);
}

/// Writes the code of the longest known string, and learns that string with one index more.
class Compressor {
 public:
  Compressor() { start_afresh(); }

  /// Returns how many of the indexes the code stands for.
  std::size_t put_string(Indexes indexes) {
    std::vector<std::uint16_t>& runs = runs_[indexes[0]];
    const std::size_t run = run_length(indexes, runs.size() + 1);
    std::size_t length = run;
    std::uint32_t code = run == 1 ? indexes[0] : runs[run - 2];
    for (; length < indexes.size(); ++length) {
      const std::uint32_t key = code << 8 | indexes[length];
      std::uint32_t& entry = dictionary_.entry(key);
      if (entry == 0) {
        entry = key << kCodeBits | (highest_ + 1);
        if (length == run && indexes[length] == indexes[0]) runs.push_back(highest_ + 1);
        break;
      }
      code = entry & kLastCode;
    }
    put(code);
    // A decoder counts an entry for the last code too.
    if (++highest_ == kLastCode) start_afresh();
    return length;
  }

  std::string finish() {
    put(kEnd);
    return out_.finish();
  }

 private:
  void put(std::uint32_t code) { out_.put(code, static_cast<int>(std::bit_width(highest_))); }

  void start_afresh() {
    put(kClear);
    dictionary_.clear();
    for (auto& runs : runs_) runs.clear();
    highest_ = kEnd;
  }

  BitWriter out_;
  Dictionary dictionary_;
  /// For each palette index, the codes for runs of that index: of length 2, length 3 and so on.
  /// Most of a picture is runs, and this table finds a run's code without a hash lookup for each
  /// pixel.
  std::array<std::vector<std::uint16_t>, 256> runs_;
  std::uint32_t highest_ = kEnd;
};

}  // namespace

std::string lzw_compress(Indexes indexes) {
  Compressor compressor;
  while (!indexes.empty()) indexes = indexes.subspan(compressor.put_string(indexes));
  return compressor.finish();
}

}  // namespace grasp
