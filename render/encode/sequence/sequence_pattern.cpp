#include "encode/sequence/sequence_pattern.h"

#include <fmt/format.h>

#include <charconv>

#include "encode/sinks.h"

namespace grasp {
namespace {

constexpr int kDefaultDigits = 5;
constexpr std::size_t kLongestWidth = 3;

/// Reads the counter, if there is one, whose `%` is at `name[percent]`.
std::optional<SequencePattern> parse_counter(const std::string& name, std::size_t percent) {
  const std::size_t end = name.find_first_not_of("0123456789", percent + 1);
  if (end == std::string::npos || name[end] != 'd') return std::nullopt;
  const std::string width = name.substr(percent + 1, end - percent - 1);
  // A width must start with a zero, or else a name such as "50%25d.png" would be a pattern.
  if (!width.empty() && (width[0] != '0' || width.size() > kLongestWidth)) return std::nullopt;
  return SequencePattern{.prefix = name.substr(0, percent),
                         .digits = width.empty() ? 0 : std::stoi(width),
                         .suffix = name.substr(end + 1)};
}

}  // namespace

std::string SequencePattern::file_name(std::size_t frame) const {
  return fmt::format("{}{:0{}}{}", prefix, frame, digits, suffix);
}

bool SequencePattern::names(std::string_view name) const {
  if (!name.starts_with(prefix)) return false;
  std::size_t frame = 0;
  std::from_chars(name.data() + prefix.size(), name.data() + name.size(), frame);
  return name == file_name(frame);
}

std::optional<SequencePattern> parse_sequence_pattern(std::string_view path) {
  const std::filesystem::path whole = path;
  const std::filesystem::path folder = whole.has_parent_path() ? whole.parent_path() : ".";
  if (path.ends_with('/')) return SequencePattern{folder, "", kDefaultDigits, ".png"};

  const std::string name = whole.filename();
  std::optional<SequencePattern> pattern;
  for (auto at = name.find('%'); at != std::string::npos; at = name.find('%', at + 1)) {
    const auto counter = parse_counter(name, at);
    if (!counter) continue;
    if (pattern) return std::nullopt;
    pattern = counter;
    pattern->folder = folder;
  }
  return pattern;
}

bool is_sequence_pattern(std::string_view path) { return parse_sequence_pattern(path).has_value(); }

}  // namespace grasp
