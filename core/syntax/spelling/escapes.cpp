#include "syntax/spelling/escapes.h"

#include <fmt/format.h>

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
  /// A spelling that is not standard comes from other Schemes, and is read but never written.
  bool standard = true;
};

constexpr Alias kMnemonics[] = {
    {"a", '\a'},        {"b", '\b'},        {"t", '\t'},        {"n", '\n'},
    {"r", '\r'},        {"\"", '"'},        {"\\", '\\'},       {"|", '|'},
    {"e", 0x1B, false}, {"f", '\f', false}, {"v", '\v', false},
};

constexpr Alias kNames[] = {
    {"alarm", '\a'},          {"backspace", '\b'},     {"delete", 0x7F},
    {"escape", 0x1B},         {"newline", '\n'},       {"null", 0},
    {"return", '\r'},         {"space", ' '},          {"tab", '\t'},
    {"altmode", 0x1B, false}, {"esc", 0x1B, false},    {"linefeed", '\n', false},
    {"nul", 0, false},        {"rubout", 0x7F, false}, {"page", '\f', false},
    {"nl", '\n', false},      {"vtab", '\v', false},   {"bell", '\a', false},
    {"del", 0x7F, false},     {"nbsp", 0xA0, false},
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

std::optional<char32_t> parse_code(std::string_view digits, int radix = 16) {
  std::uint32_t code = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, code, radix);
  if (error != std::errc() || stop != end || !is_scalar_value(code)) return std::nullopt;
  return code;
}

std::optional<Escape> escape_of(std::optional<char32_t> value, std::size_t size) {
  if (!value) return std::nullopt;
  return Escape{value, size};
}

std::size_t skip_intraline_blanks(std::string_view text, std::size_t from) {
  return std::min(text.find_first_not_of(" \t", from), text.size());
}

std::string_view leading_digits(std::string_view text, int radix) {
  return text.substr(0, text.find_first_not_of(radix == 8 ? "01234567" : "0123456789abcdefABCDEF"));
}

/// An escape whose code starts at `start` and has no closing `;`, as in Racket and Guile.
std::optional<Escape> open_code(std::string_view text, std::size_t start, std::size_t most_digits,
                                int radix = 16) {
  const std::string_view digits = leading_digits(text.substr(start, most_digits), radix);
  return escape_of(parse_code(digits, radix), start + digits.size());
}

std::optional<Escape> hex_escape(std::string_view text) {
  const std::string_view digits = leading_digits(text.substr(2), 16);
  if (!text.substr(2 + digits.size()).starts_with(';')) return open_code(text, 2, 2);
  return escape_of(parse_code(digits), digits.size() + 3);
}

/// Racket takes eight digits after `\U`, and Guile six.
std::optional<Escape> long_escape(std::string_view text) {
  const std::optional<Escape> eight = open_code(text, 2, 8);
  return eight ? eight : open_code(text, 2, 6);
}

/// A needless backslash before punctuation is harmless. Before a letter, its meaning is unknown.
bool stands_for_itself(char c) {
  return std::string_view(R"( !#$%&'()*+,-./:;<=>?@[]^_`{}~)").find(c) != std::string_view::npos;
}

}  // namespace

std::optional<Escape> parse_escape(std::string_view text) {
  if (text.size() < 2) return std::nullopt;
  const char letter = text[1];
  if (letter == 'x' || letter == 'X') return hex_escape(text);
  if (letter == 'u') return open_code(text, 2, 4);
  if (letter == 'U') return long_escape(text);
  if (letter >= '0' && letter <= '7') return open_code(text, 1, 3, 8);
  const std::size_t line_end = skip_intraline_blanks(text, 1);
  if (text.substr(line_end).starts_with('\n')) {
    return Escape{std::nullopt, skip_intraline_blanks(text, line_end + 1)};
  }
  if (stands_for_itself(letter)) return Escape{static_cast<char32_t>(letter), 2};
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
  if (name.starts_with("u+")) return parse_code(text.substr(2));
  if (text.size() == 3 && leading_digits(text, 8) == text) return parse_code(text, 8);
  if (name.front() == 'x' || name.front() == 'u') return parse_code(text.substr(1));
  return value_of(kNames, name);
}

std::string_view character_name(char32_t c) { return standard_text_of(kNames, c); }

}  // namespace grasp
