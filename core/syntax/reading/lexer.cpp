#include "syntax/reading/lexer.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "syntax/code_points.h"
#include "syntax/drawing.h"
#include "syntax/reading/directives.h"
#include "syntax/reading/foreign.h"
#include "syntax/reading/normalise.h"
#include "syntax/spelling/escapes.h"
#include "syntax/spelling/words.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

template <typename Small>
Small saturate(std::size_t value, Small most = std::numeric_limits<Small>::max()) {
  return static_cast<Small>(std::min<std::size_t>(value, most));
}

/// Source text, made fit to stand in a one-line message.
std::string quoted_excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::u32string characters = to_utf32(text);
  if (characters.size() > kLongest) characters = characters.substr(0, kLongest) + U"...";
  return escape_controls(to_utf8(characters));
}

std::size_t opening_size(std::string_view text) {
  if (text.starts_with('(') || text.starts_with('[') || text.starts_with('{')) return 1;
  if (text.starts_with("#(")) return 2;
  return text.starts_with("#u8(") || text.starts_with("#U8(") ? 4 : 0;
}

std::string remove_indentation(std::string_view text, std::size_t indentation) {
  std::string out;
  std::size_t removable = 0;
  for (const char c : text) {
    if (c == ' ' && removable > 0) {
      --removable;
      continue;
    }
    removable = c == '\n' ? indentation : 0;
    out += c;
  }
  return out;
}

std::string bad_escape_cause(std::string_view text) {
  const std::string_view letter = text.substr(1, first_code_point(text.substr(1)).size);
  if (letter == "x") return R"(bad escape: '\x' takes a character code and a ';', as in '\x3bb;')";
  return fmt::format(R"(bad escape '\{}': a backslash is written '\\')", quoted_excerpt(letter));
}

/// What follows `#\`. A lone character is data, and stays as it is.
std::string character_text(std::string_view written) {
  const bool lone = first_code_point(written).size == written.size();
  return lone ? std::string(written) : normalise(written);
}

/// Whether every character of the token is data, even one that cannot be seen.
bool is_verbatim(Kind kind, std::string_view written) {
  return kind == Kind::String || written.starts_with('|') || !foreign_literal_name(written).empty();
}

std::string spelling(Kind kind, std::string_view written) {
  if (is_verbatim(kind, written)) return std::string(written);
  if (kind == Kind::Character) return "#\\" + character_text(written.substr(2));
  return kind == Kind::List ? ascii_lowercase(written) : normalise(written);
}

}  // namespace

Lexer::Lexer(SourcePtr source, std::size_t offset, bool fold_case)
    : source_(std::move(source)),
      offset_(std::min(offset, source_->text.size())),
      fold_case_(fold_case) {
  const std::string_view head = std::string_view(source_->text).substr(0, offset_);
  column_ = column_after(head.substr(head.rfind('\n') + 1), 0);
}

Token Lexer::next() {
  Node node;
  node.spacing = skip_space();
  node.offset = static_cast<std::uint32_t>(offset_);
  if (rest().empty()) return {TokenType::End, node};

  if (const auto pasted = source_->pasted.find(offset_); pasted != source_->pasted.end())
    return take_pasted(pasted->second, std::move(node));
  const auto [type, kind, size] = match();
  const std::string_view written = rest().substr(0, size);
  node.kind = kind;
  node.text = spelling(kind, written);
  column_ = column_after(node.text, column_);
  offset_ += size;
  if (type == TokenType::Comment) node.text = comment_from(node);
  if (fold_case_ && kind == Kind::Symbol && !is_verbatim(kind, written)) {
    node.text = normalise(fold_case(node.text));
  }
  return {type, std::move(node)};
}

Token Lexer::take_pasted(const Pasted& pasted, Node node) {
  if (!pasted.figure) fail(offset_, pasted.refusal);
  node.kind = Kind::Image;
  node.text = description_of(*pasted.figure);
  node.drawing = drawing_of(pasted.figure);
  advance(kPasted.size());
  return {TokenType::Atom, std::move(node)};
}

std::string Lexer::comment_from(const Node& start) const {
  const auto text = std::string_view(source_->text).substr(start.offset, offset_ - start.offset);
  const std::size_t column = start.spacing.column;
  return remove_indentation(expand_tabs(normalise(text), column), column);
}

void Lexer::fail(std::size_t offset, const std::string& cause) const {
  throw SourceError({source_, static_cast<std::uint32_t>(offset)}, cause);
}

void Lexer::advance(std::size_t size) {
  column_ = column_after(rest().substr(0, size), column_);
  offset_ += size;
}

Spacing Lexer::skip_space() {
  const std::size_t start_column = column_;
  std::size_t breaks = 0;
  while (!rest().empty()) {
    const CodePoint c = first_code_point(rest());
    if (is_white_space(c.value) || is_ignorable(c.value)) {
      if (is_line_break(c.value) && !rest().starts_with("\r\n")) ++breaks;
      skip_blank(c);
    } else if (!take_directive()) {
      break;
    }
  }
  return {.column = saturate<std::uint16_t>(column_, Spacing::kNoColumn - 1),
          .spaces = saturate<std::uint8_t>(breaks > 0 ? 1 : column_ - start_column),
          .breaks = saturate<std::uint8_t>(breaks)};
}

/// Every kind of space is one column, so that a pasted program lines up as its original did.
void Lexer::skip_blank(const CodePoint& c) {
  offset_ += c.size;
  if (is_line_break(c.value)) {
    column_ = 0;
  } else if (c.value == '\t') {
    column_ = column_after("\t", column_);
  } else if (c.value == '\f') {
    // A page break takes no room, unless it is all that separates two tokens.
    if (column_ > 0 && source_->text[offset_ - 2] != ' ' && !rest().starts_with(' ')) ++column_;
  } else if (!is_ignorable(c.value)) {
    ++column_;
  }
}

bool Lexer::take_directive() {
  const std::optional<Directive> directive = parse_directive(rest());
  if (!directive) return false;
  fold_case_ = directive->fold_case.value_or(fold_case_);
  if (language_.empty()) language_ = directive->language;
  advance(directive->size);
  return true;
}

Lexer::Match Lexer::match() const {
  using enum TokenType;
  const std::string_view text = rest();
  const char first = text.front();
  if (const std::size_t size = offset_ == 0 ? script_header_size(text) : 0) {
    return {Comment, Kind::Comment, size};
  }
  if (const std::size_t size = opening_size(text)) return {Open, Kind::List, size};
  if (first == ')' || first == ']' || first == '}') return {Close, Kind::List, 1};
  if (first == '"') return {Atom, Kind::String, quoted_size("string")};
  if (first == '|') return {Atom, Kind::Symbol, quoted_size("|symbol|")};
  if (first == ';') return {Comment, Kind::Comment, first_line(text).size()};
  if (text.starts_with("#|")) return {Comment, Kind::Comment, block_comment_size()};
  if (text.starts_with("#;")) return {DatumComment, Kind::Comment, 2};
  if (text.starts_with("#\\")) return {Atom, Kind::Character, character_size()};
  if (const std::size_t size = mark_size(text)) return {Mark, Kind::Mark, size};
  if (const std::size_t size = foreign_literal_size(text)) return {Atom, Kind::Symbol, size};
  return match_word();
}

Lexer::Match Lexer::match_word() const {
  std::string_view word = rest().substr(0, word_size(rest()));
  if (const auto next = source_->pasted.lower_bound(offset_); next != source_->pasted.end())
    word = word.substr(0, next->first - offset_);
  // A file that names a language is read as Racket reads it: a quote mark ends a word.
  if (!language_.empty() && !word.starts_with('#'))
    word = word.substr(0, word.find_first_of("'`,", 1));
  if (word.empty()) {
    const std::uint32_t code = first_code_point(rest()).value;
    fail(offset_, fmt::format("unexpected control character U+{:04X}", code));
  }
  const std::optional<Kind> kind = kind_of_word(normalise(word));
  if (!kind) fail(offset_, fmt::format("unknown syntax '{}'", quoted_excerpt(word)));
  return {kind == Kind::Dot ? TokenType::Dot : TokenType::Atom, *kind, word.size()};
}

std::size_t Lexer::quoted_size(std::string_view what) const {
  const std::string_view text = rest();
  for (std::size_t i = 1; i < text.size();) {
    if (text[i] == text.front()) return i + 1;
    if (text[i] == '\\' && i + 1 < text.size()) {
      const std::optional<Escape> escape = parse_escape(text.substr(i));
      if (!escape) fail(offset_ + i, bad_escape_cause(text.substr(i)));
      i += escape->size;
    } else {
      ++i;
    }
  }
  fail(offset_, fmt::format("unclosed {}: no '{}' ends it", what, text.front()));
}

std::size_t Lexer::block_comment_size() const {
  const std::string_view text = rest();
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view pair = text.substr(i, 2);
    if (pair != "#|" && pair != "|#") continue;
    depth = pair == "#|" ? depth + 1 : depth - 1;
    if (depth == 0) return i + 2;
    ++i;
  }
  fail(offset_, "unclosed block comment: no '|#' ends it");
}

std::size_t Lexer::character_size() const {
  const std::string_view text = rest().substr(2);
  if (text.empty()) fail(offset_, R"(expected a character after '#\')");
  const CodePoint first = first_code_point(text);
  const std::string_view name =
      text.substr(0, is_delimiter(first.value) ? first.size : word_size(text));
  if (!parse_character(character_text(name))) {
    fail(offset_, fmt::format(R"(unknown character '#\{}')", quoted_excerpt(name)));
  }
  return 2 + name.size();
}

}  // namespace grasp
