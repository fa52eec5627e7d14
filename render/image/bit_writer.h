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
    if (count_ >= 32) flush(4);
  }

  /// Pads the last byte with zeros.
  std::string finish() {
    flush((count_ + 7) / 8);
    return std::move(bytes_);
  }

 private:
  void flush(int bytes) {
    for (; bytes > 0; --bytes, count_ -= 8, waiting_ >>= 8) bytes_ += static_cast<char>(waiting_);
  }

  std::string bytes_;
  std::uint64_t waiting_ = 0;
  int count_ = 0;
};

}  // namespace grasp
