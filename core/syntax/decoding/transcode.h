#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// Text converted to UTF-8, with U+FFFD for each byte that is invalid in the original encoding.
struct Transcoded {
  /// An invalid byte, and the offset of its replacement in the text.
  struct BadByte {
    unsigned char value;
    std::size_t offset;
  };

  std::string text;
  std::optional<BadByte> first_bad;
};

/// Whether the name is iconv's name for an encoding, or Emacs's name for one that iconv knows.
bool is_known_encoding(std::string_view name);

/// Throws SourceError if the encoding is not known.
Transcoded transcode(std::string_view bytes, std::string_view encoding);

}  // namespace grasp
