#pragma once

#include <cstdint>
#include <string>
#include <utility>

namespace grasp {

/// Packs numbers into bytes, the low bits first, as both deflate and GIF do.
class BitWriter {
 public:
  /// `value` must fit in `bits`, which is at most 32.
  void put(std::uint32_t value, int bits) {
    waiting_ |= std::uint64_t{value} << count_;
    count_ += bits;
    if (count_ >= 32) flush_word();
  }

  /// Pads the last byte with zeros.
  std::string finish() {
    const std::size_t size = size_ + (count_ + 7) / 8;
    flush_word();
    bytes_.resize(size);
    return std::move(bytes_);
  }

 private:
  void flush_word() {
    if (size_ == bytes_.size()) bytes_.resize(2 * size_ + 1024);
    char* out = &bytes_[size_];
    const std::uint64_t word = waiting_;
    for (int i = 0; i < 4; ++i) out[i] = static_cast<char>(word >> 8 * i);
    size_ += 4;
    waiting_ = word >> 32;
    count_ -= 32;
  }

  std::string bytes_;
  std::size_t size_ = 0;  ///< How many of `bytes_` have been written.
  std::uint64_t waiting_ = 0;
  int count_ = 0;
};

}  // namespace grasp
