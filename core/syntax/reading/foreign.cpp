#include "syntax/reading/foreign.h"

#include <algorithm>

#include "syntax/code_points.h"
#include "syntax/spelling/words.h"

namespace grasp {
namespace {

bool opens(char c) { return c == '(' || c == '[' || c == '{'; }
bool closes(char c) { return c == ')' || c == ']' || c == '}'; }

std::size_t string_size(std::string_view text) {
  if (!text.starts_with('"')) return 0;
  for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text[i] == '"') return i + 1;
  }
  return 0;
}

std::size_t size_through(std::string_view text, std::string_view end) {
  const std::size_t at = text.find(end);
  return at == std::string_view::npos ? 0 : at + end.size();
}

/// The size in bytes of one character, or of a string, comment or symbol inside which brackets do
/// not count. 0 if it is not closed.
std::size_t piece_size(std::string_view text) {
  if (text.starts_with('"')) return string_size(text);
  if (text.starts_with(';')) return first_line(text).size();
  if (text.starts_with("#|")) return size_through(text, "|#");
  if (text.starts_with("#;")) return 2;
  // A |symbol| may hold anything. A lone bar is left to be a character.
  if (const std::size_t end = text.starts_with('|') ? text.find_first_of("|\n", 1) : 0;
      end > 0 && end != std::string_view::npos && text[end] == '|')
    return end + 1;
  return text.starts_with("#\\") ? 3 : 1;
}

std::size_t datum_size(std::string_view text) {
  return std::max({string_size(text), bracketed_size(text), word_size(text)});
}

/// The rest of `#<procedure:list->string>`, which ends at a `>` that ends a word.
std::size_t printed_size(std::string_view text) {
  if (text.starts_with('<')) return 0;  // A here string, whose lines must not be taken for code.
  for (std::size_t i = 0; i < text.size() && !is_line_break(first_code_point(text.substr(i)).value);
       ++i) {
    if (text[i] == '>' && word_size(text.substr(i + 1, 1)) == 0) return i + 1;
  }
  return 0;
}

/// A kind of literal: its prefix, and how to find the end of what follows.
struct Literal {
  std::string_view prefix;
  std::size_t (*body_size)(std::string_view);
  std::string_view name;
};

constexpr std::string_view kRegex = "a regular expression literal";
constexpr std::string_view kHash = "a hash table literal";
constexpr std::string_view kPrinted = "the printed form of an object";

constexpr Literal kLiterals[] = {
    {"#rx", string_size, kRegex},
    {"#px", string_size, kRegex},
    {"#rx#", string_size, kRegex},
    {"#px#", string_size, kRegex},
    {"#", string_size, "a byte string"},
    {"#hash", bracketed_size, kHash},
    {"#hasheq", bracketed_size, kHash},
    {"#hasheqv", bracketed_size, kHash},
    {"#hashalw", bracketed_size, kHash},
    {"#s", bracketed_size, "a prefab structure literal"},
    {"#vu8", bracketed_size, "an R6RS bytevector literal"},
    {"#&", datum_size, "a box literal"},
    {"#<", printed_size, kPrinted},
    {"#", [](std::string_view text) { return text.starts_with('[') ? bracketed_size(text) : 0; },
     kPrinted},
};

std::size_t size_as(const Literal& literal, std::string_view text) {
  if (!text.starts_with(literal.prefix)) return 0;
  const std::size_t body = literal.body_size(text.substr(literal.prefix.size()));
  return body == 0 ? 0 : literal.prefix.size() + body;
}

}  // namespace

std::size_t foreign_literal_size(std::string_view text) {
  if (!text.starts_with('#')) return 0;
  for (const Literal& literal : kLiterals) {
    if (const std::size_t size = size_as(literal, text)) return size;
  }
  return 0;
}

std::string_view foreign_literal_name(std::string_view spelling) {
  if (!spelling.starts_with('#')) return {};
  for (const Literal& literal : kLiterals) {
    if (size_as(literal, spelling) == spelling.size()) return literal.name;
  }
  return {};
}

std::size_t bracketed_size(std::string_view text) {
  if (text.empty() || !opens(text.front())) return 0;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size();) {
    if (opens(text[i])) ++depth;
    if (closes(text[i]) && --depth == 0) return i + 1;
    const std::size_t size = piece_size(text.substr(i));
    if (size == 0) break;
    i += size;
  }
  return 0;
}

}  // namespace grasp
