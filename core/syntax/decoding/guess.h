#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace grasp {

/// The likeliest decoding of bytes that are not UTF-8 and do not declare an encoding.
struct Guess {
  /// What the bytes look like.
  enum class Verdict : std::uint8_t {
    Western,   ///< Windows-1252.
    Doubtful,  ///< Windows-1252, with a few characters that would be odd in it.
    Mixed,     ///< UTF-8, with some Windows-1252 pasted in.
    Damaged,   ///< UTF-8, with a few bytes that are U+FFFD in the text.
    Foreign,   ///< Some other encoding. All but ASCII is U+FFFD in the text.
  };

  Verdict verdict;
  std::string text;
};

Guess guess_text(std::string_view bytes);

}  // namespace grasp
