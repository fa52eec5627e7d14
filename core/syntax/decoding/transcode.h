#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// Bytes made into UTF-8, with U+FFFD for those that stand for nothing in their encoding.
struct Transcoded {
  /// A byte that stands for nothing, and where its replacement is in the text.
  struct BadByte {
    unsigned char value;
    std::size_t offset;
  };

  std::string text;
  std::optional<BadByte> first_bad;
};

/// Whether iconv knows the name, or Emacs has it for an encoding that iconv knows.
bool is_known_encoding(std::string_view name);

/// Throws SourceError if the encoding is not known.
Transcoded transcode(std::string_view bytes, std::string_view encoding);

}  // namespace grasp
