#include "syntax/spelling/words.h"

#include <string>

#include "syntax/code_points.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

/// A Mark that abbreviates a keyword.
struct Abbreviation {
  std::string_view mark;
  std::string_view keyword;
};

// A mark comes before any mark that is a prefix of it, so `,@` is tried before `,`.
constexpr Abbreviation kAbbreviations[] = {
    {"'", "quote"},   {"`", "quasiquote"},   {",@", "unquote-splicing"},   {",", "unquote"},
    {"#'", "syntax"}, {"#`", "quasisyntax"}, {"#,@", "unsyntax-splicing"}, {"#,", "unsyntax"},
};

/// The size in bytes of the `#12=` or `#12#` that `text` starts with, or 0.
std::size_t label_size(std::string_view text, char last) {
  if (!text.starts_with('#')) return 0;
  const std::size_t end = text.find_first_not_of("0123456789", 1);
  return end > 1 && end < text.size() && text[end] == last ? end + 1 : 0;
}

bool is_boolean(std::string_view word) {
  const std::string lower = ascii_lowercase(word);
  return lower == "#t" || lower == "#f" || lower == "#true" || lower == "#false";
}

}  // namespace

bool is_delimiter(char32_t c) {
  return std::u32string_view(U"()[]{}\";").find(c) != std::u32string_view::npos ||
         is_white_space(c) || is_control(c);
}

std::size_t word_size(std::string_view text) {
  std::size_t size = 0;
  while (size < text.size()) {
    const CodePoint c = first_code_point(text.substr(size));
    if (is_delimiter(c.value)) break;
    size += c.size;
  }
  return size;
}

std::size_t mark_size(std::string_view text) {
  for (const Abbreviation& abbreviation : kAbbreviations) {
    if (text.starts_with(abbreviation.mark)) return abbreviation.mark.size();
  }
  return label_size(text, '=');
}

std::string_view keyword_of_mark(std::string_view mark) {
  for (const Abbreviation& abbreviation : kAbbreviations) {
    if (abbreviation.mark == mark) return abbreviation.keyword;
  }
  return {};
}

std::optional<Kind> kind_of_word(std::string_view word) {
  if (word == ".") return Kind::Dot;
  if (is_number_spelling(word)) return Kind::Number;
  if (!word.starts_with('#')) return Kind::Symbol;
  if (is_boolean(word)) return Kind::Boolean;
  if (label_size(word, '#') == word.size()) return Kind::Label;
  if (word.size() > 2 && (word[1] == ':' || word[1] == '%' || word[1] == '!')) return Kind::Symbol;
  return std::nullopt;
}

char closing_bracket(std::string_view opening) {
  if (opening == "[") return ']';
  return opening == "{" ? '}' : ')';
}

}  // namespace grasp
