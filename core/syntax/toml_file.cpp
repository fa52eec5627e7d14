#include "syntax/toml_file.h"

#include <fmt/format.h>

#include <sstream>

namespace grasp {

TomlFile::TomlFile(SourcePtr source, std::string_view noun, std::int64_t newest)
    : source_(std::move(source)) {
  try {
    table_ = toml::parse(source_->text);
  } catch (const toml::parse_error& error) {
    const std::string_view cause = error.description();
    const std::size_t colon = cause.find(": ");  // Drops the prefix "Error while parsing ...: ".
    fail(error, fmt::format("bad TOML: {}", cause.substr(colon == cause.npos ? 0 : colon + 2)));
  }
  // The version is checked first, since a later version may have keys that this one would call
  // unknown.
  const toml::node* given = table_.get("version");
  if (given == nullptr) return;
  const std::int64_t version = given->value_exact<std::int64_t>().value_or(0);
  if (version < 1) fail(*given, "the version must be a whole number from 1, as in version = 1");
  if (version > newest) {
    fail(*given, fmt::format("this {} is version {}, and this grasp-render reads up to version {}",
                             noun, version, newest));
  }
}

// toml++ counts lines and characters from 1, and a Place counts bytes.
Place TomlFile::place_of(const toml::source_region& region) const {
  const std::string& text = source_->text;
  toml::source_position here{1, 1};
  std::uint32_t offset = 0;
  for (; offset < text.size(); ++offset) {
    if ((text[offset] & 0xc0) == 0x80) continue;
    const bool ends_line = text[offset] == '\n';
    if (region.begin <= here || (ends_line && here.line == region.begin.line)) break;
    here = ends_line ? toml::source_position{here.line + 1, 1}
                     : toml::source_position{here.line, here.column + 1};
  }
  return {source_, offset};
}

std::optional<std::size_t> find_undecoded_toml(const std::string& text) {
  constexpr std::string_view kReplacement = "\uFFFD";
  const std::size_t first = text.find(kReplacement);
  if (first == std::string::npos) return std::nullopt;
  std::ostringstream without_comments;
  try {
    without_comments << toml::parse(text);
  } catch (const toml::parse_error&) {
    return first;
  }
  if (without_comments.str().find(kReplacement) == std::string::npos) return std::nullopt;
  return first;
}

}  // namespace grasp
