#include "syntax/decoding/wxme_stream.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace grasp {
namespace {

std::size_t count_from(double number) {
  if (!(number >= 0 && number < 4e9) || number != std::floor(number))
    throw WxmeError("a count is out of range");
  return static_cast<std::size_t>(number);
}

}  // namespace

/// Passes over space and comments.
char WxmeStream::peek() {
  for (;;) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    if (rest_.empty()) throw WxmeError("it ends too soon");
    if (!rest_.starts_with("#|")) return rest_[0];
    rest_.remove_prefix(std::min(rest_.find("|#"), rest_.size() - 2) + 2);
  }
}

double WxmeStream::take_number() {
  peek();
  const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\r\n()"));
  double number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc{} || end != word.data() + word.size())
    throw WxmeError("a number is missing");
  rest_.remove_prefix(word.size());
  return number;
}

double WxmeStream::number() {
  ++items_;
  return take_number();
}

std::size_t WxmeStream::count() { return count_from(number()); }

/// Reads `#"..."`, with Racket's escapes.
std::string WxmeStream::take_literal() {
  constexpr std::string_view kLetters = "abtnvfre";
  constexpr std::string_view kMeanings = "\a\b\t\n\v\f\r\x1b";
  if (!rest_.starts_with("#\"")) throw WxmeError("a string is missing");
  std::string bytes;
  std::size_t at = 2;
  while (at + 1 < rest_.size() && rest_[at] != '"') {
    const char next = rest_[at++];
    if (next != '\\') {
      bytes += next;
      continue;
    }
    unsigned code = 0;
    const std::string_view digits = rest_.substr(at, 3);
    const auto octal = static_cast<std::size_t>(
        std::from_chars(digits.data(), digits.data() + digits.size(), code, 8).ptr - digits.data());
    const std::size_t letter = kLetters.find(rest_[at]);
    bytes += octal > 0                          ? static_cast<char>(code)
             : letter != std::string_view::npos ? kMeanings[letter]
                                                : rest_[at];
    at += std::max<std::size_t>(octal, 1);
  }
  if (at >= rest_.size() || rest_[at] != '"') throw WxmeError("it ends within a string");
  rest_.remove_prefix(at + 1);
  return bytes;
}

/// Reads a string: a literal, or parentheses around an optional id and the string's parts. The
/// parts are literals or, from version 10 on, a length and that many raw bytes on a line of their
/// own.
std::string_view WxmeStream::take_string() {
  if (peek() != '(') return strings_.emplace_back(take_literal());
  rest_.remove_prefix(1);
  const bool is_numbered = peek() != '#' && peek() != ')';
  const std::size_t id = is_numbered ? count_from(take_number()) : 0;
  std::string& bytes = strings_.emplace_back();
  if (peek() != '#' && peek() != ')') {
    const std::size_t size = count_from(take_number());
    if (size >= rest_.size()) throw WxmeError("it ends within a string");
    bytes = rest_.substr(1, size);
    rest_.remove_prefix(size + 1);
  }
  while (peek() != ')') bytes += take_literal();
  rest_.remove_prefix(1);
  if (is_numbered) numbered_[id] = bytes;
  return bytes;
}

std::string_view WxmeStream::bytes() {
  const std::size_t size = count();
  ++items_;
  const bool is_written = peek() == '(' || peek() == '#';
  const std::string_view found = is_written ? take_string() : numbered_[count_from(take_number())];
  if (found.size() != size) throw WxmeError("a string is not as long as it is said to be");
  return found;
}

std::string_view WxmeStream::name() {
  const std::string_view found = bytes();
  return found.substr(0, found.size() - (found.ends_with('\0') ? 1 : 0));
}

void WxmeStream::skip(std::size_t items) {
  for (; items > 0; --items, ++items_)
    peek() == '(' || peek() == '#' ? void(take_string()) : void(take_number());
}

}  // namespace grasp
