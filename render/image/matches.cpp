#include "image/matches.h"

#include <algorithm>
#include <array>

#include "image/common_length.h"

namespace grasp {
namespace {

constexpr std::size_t kShortest = 4;
constexpr std::size_t kLongest = 258;
constexpr std::size_t kFarthest = 32768;
constexpr int kHashBits = 13;

/// The best copy found so far.
struct Match {
  std::size_t length = 0;
  std::size_t distance = 0;
};

std::size_t hash_of(const char* bytes) {
  std::uint32_t word = 0;
  for (int i = 0; i < 4; ++i) word |= std::uint32_t{static_cast<std::uint8_t>(bytes[i])} << 8 * i;
  return word * 0x9e3779b1U >> (32 - kHashBits);
}

/// Finds copies, remembering where each hash of four bytes last began a token.
class Matcher {
 public:
  Matcher(std::string_view rows, Pitch pitch) : rows_(rows), pitch_(pitch) {}

  Match best_at(std::size_t at) {
    Match best;
    const std::size_t most = std::min(kLongest, rows_.size() - at);
    if (most < kShortest) return best;
    const char* here = rows_.data() + at;
    std::uint32_t& seen = seen_[hash_of(here)];
    // The nearest candidate comes first and wins a tie, since a short distance takes the fewest
    // bits.
    for (const std::size_t distance : {pitch_.pixel, pitch_.row, at - seen}) {
      if (distance == 0 || distance > std::min(at, kFarthest)) continue;
      const std::size_t length = common_length(here, here - distance, most);
      if (length > best.length) best = {length, distance};
      if (length == most) break;
    }
    seen = static_cast<std::uint32_t>(at);
    return best;
  }

 private:
  std::string_view rows_;
  Pitch pitch_;
  std::array<std::uint32_t, 1 << kHashBits> seen_{};
};

}  // namespace

std::vector<DeflateToken> find_matches(std::string_view rows, Pitch pitch) {
  std::vector<DeflateToken> tokens;
  tokens.reserve(rows.size() / 64);
  Matcher matcher(rows, pitch);
  for (std::size_t at = 0; at < rows.size();) {
    const auto [length, distance] = matcher.best_at(at);
    if (length < kShortest) {
      tokens.push_back({static_cast<std::uint8_t>(rows[at++])});
    } else {
      tokens.push_back({static_cast<std::uint16_t>(length), static_cast<std::uint16_t>(distance)});
      at += length;
    }
  }
  return tokens;
}

}  // namespace grasp
