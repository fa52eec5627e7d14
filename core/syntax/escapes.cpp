#include "syntax/escapes.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "syntax/code_points.h"

namespace grasp {
namespace {

/// A way to write a character.
struct Alias {
  std::string_view text;
  char32_t value;
  bool standard = true;  ///< The others come from common Schemes, and are read but not written.
};

constexpr Alias kMnemonics[] = {
    {"a", '\a'},        {"b", '\b'},        {"t", '\t'},        {"n", '\n'},
    {"r", '\r'},        {"\"", '"'},        {"\\", '\\'},       {"|", '|'},
    {"'", '\'', false}, {"e", 0x1B, false}, {"f", '\f', false}, {"v", '\v', false},
};

constexpr Alias kNames[] = {
    {"alarm", '\a'},          {"backspace", '\b'},     {"delete", 0x7F},
    {"escape", 0x1B},         {"newline", '\n'},       {"null", 0},
    {"return", '\r'},         {"space", ' '},          {"tab", '\t'},
    {"altmode", 0x1B, false}, {"esc", 0x1B, false},    {"linefeed", '\n', false},
    {"nul", 0, false},        {"rubout", 0x7F, false}, {"page", '\f', false},
};

std::optional<char32_t> value_of(const auto& aliases, std::string_view text) {
  for (const Alias& alias : aliases) {
    if (alias.text == text) return alias.value;
  }
  return std::nullopt;
}

std::string_view standard_text_of(const auto& aliases, char32_t value) {
  for (const Alias& alias : aliases) {
    if (alias.standard && alias.value == value) return alias.text;
  }
  return {};
}

std::optional<char32_t> parse_code(std::string_view hex) {
  std::uint32_t code = 0;
  const char* end = hex.data() + hex.size();
  const auto [stop, error] = std::from_chars(hex.data(), end, code, 16);
  if (error != std::errc() || stop != end || !is_scalar_value(code)) return std::nullopt;
  return code;
}

std::optional<Escape> escape_of(std::optional<char32_t> value, std::size_t size) {
  if (!value) return std::nullopt;
  return Escape{value, size};
}

std::size_t skip_blanks(std::string_view text, std::size_t from) {
  return std::min(text.find_first_not_of(" \t", from), text.size());
}

}  // namespace

std::optional<Escape> parse_escape(std::string_view text) {
  if (text.starts_with("\\x") || text.starts_with("\\X")) {
    const std::size_t end = text.find(';');
    if (end == std::string_view::npos) return std::nullopt;
    return escape_of(parse_code(text.substr(2, end - 2)), end + 1);
  }
  if (text.starts_with("\\u") && text.size() >= 6) {
    return escape_of(parse_code(text.substr(2, 4)), 6);
  }
  const std::size_t line_end = skip_blanks(text, 1);
  if (text.substr(line_end).starts_with('\n')) {
    return Escape{std::nullopt, skip_blanks(text, line_end + 1)};
  }
  return escape_of(value_of(kMnemonics, text.substr(1, 1)), 2);
}

std::string spell_escape(char32_t c) {
  const std::string_view mnemonic = standard_text_of(kMnemonics, c);
  if (!mnemonic.empty()) return fmt::format("\\{}", mnemonic);
  return fmt::format("\\x{:x};", static_cast<std::uint32_t>(c));
}

std::optional<char32_t> parse_character(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const CodePoint first = first_code_point(text);
  if (first.size == text.size()) return first.value;
  const std::string name = ascii_lowercase(text);
  if (name.front() == 'x' || name.front() == 'u') return parse_code(text.substr(1));
  return value_of(kNames, name);
}

std::string_view character_name(char32_t c) { return standard_text_of(kNames, c); }

}  // namespace grasp
