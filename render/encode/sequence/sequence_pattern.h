#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// How the frames of a sequence are named.
struct SequencePattern {
  std::filesystem::path folder;
  std::string prefix;
  int digits = 0;
  std::string suffix;

  std::string file_name(std::size_t frame) const;
  /// Whether some frame would have this file name.
  bool names(std::string_view name) const;
};

/// Reads `frames/` or `frames/%05d.png`. Any other `%` is just a character.
std::optional<SequencePattern> parse_sequence_pattern(std::string_view path);

}  // namespace grasp
