#include "syntax/lexer.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "syntax/code_points.h"
#include "syntax/escapes.h"
#include "syntax/unicode.h"
#include "syntax/words.h"

namespace grasp {
namespace {

template <typename Small>
Small saturate(std::size_t value, Small most = std::numeric_limits<Small>::max()) {
  return static_cast<Small>(std::min<std::size_t>(value, most));
}

/// Source text, made fit to stand in a one-line message.
std::string cite(std::string_view text) {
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
  return fmt::format(R"(bad escape '\{}': a backslash is written '\\')", cite(letter));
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

  const auto [type, kind, size] = match();
  const std::string_view text = rest().substr(0, size);
  advance(size);
  node.kind = kind;
  if (type == TokenType::Comment) {
    node.text = comment_from(node);
  } else if (type == TokenType::Open) {
    node.text = ascii_lowercase(text);
  } else if (fold_case_ && kind == Kind::Symbol && !text.starts_with('|')) {
    node.text = fold_case(text);
  } else {
    node.text = text;
  }
  return {type, std::move(node)};
}

std::string Lexer::comment_from(const Node& start) const {
  const auto text = std::string_view(source_->text).substr(start.offset, offset_ - start.offset);
  return remove_indentation(expand_tabs(text, start.spacing.column), start.spacing.column);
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
    if (is_white_space(c.value)) {
      if (c.value == '\n') ++breaks;
      advance(c.size);
    } else if (!take_directive()) {
      break;
    }
  }
  return {.column = saturate<std::uint16_t>(column_, Spacing::kNoColumn - 1),
          .spaces = saturate<std::uint8_t>(breaks > 0 ? 1 : column_ - start_column),
          .breaks = saturate<std::uint8_t>(breaks)};
}

bool Lexer::take_directive() {
  if (!rest().starts_with("#!")) return false;
  const std::string word = ascii_lowercase(rest().substr(0, word_size(rest())));
  if (word != kFoldCase && word != kNoFoldCase) return false;
  fold_case_ = word == kFoldCase;
  advance(word.size());
  return true;
}

Lexer::Match Lexer::match() const {
  using enum TokenType;
  const std::string_view text = rest();
  const char first = text.front();
  const bool shebang = offset_ == 0 && (text.starts_with("#!/") || text.starts_with("#! "));
  if (const std::size_t size = opening_size(text)) return {Open, Kind::List, size};
  if (first == ')' || first == ']' || first == '}') return {Close, Kind::List, 1};
  if (first == '"') return {Atom, Kind::String, quoted_size("string")};
  if (first == '|') return {Atom, Kind::Symbol, quoted_size("|symbol|")};
  if (first == ';' || shebang) {
    return {Comment, Kind::Comment, std::min(text.find('\n'), text.size())};
  }
  if (text.starts_with("#|")) return {Comment, Kind::Comment, block_comment_size()};
  if (text.starts_with("#;")) return {DatumComment, Kind::Comment, 2};
  if (text.starts_with("#\\")) return {Atom, Kind::Character, character_size()};
  if (const std::size_t size = mark_size(text)) return {Mark, Kind::Mark, size};
  return match_word();
}

Lexer::Match Lexer::match_word() const {
  const std::string_view word = rest().substr(0, word_size(rest()));
  if (word.empty()) {
    const std::uint32_t code = first_code_point(rest()).value;
    fail(offset_, fmt::format("unexpected control character U+{:04X}", code));
  }
  const std::optional<Kind> kind = kind_of_word(word);
  if (!kind) fail(offset_, fmt::format("unknown syntax '{}'", cite(word)));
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
  if (!parse_character(name)) fail(offset_, fmt::format(R"(unknown character '#\{}')", cite(name)));
  return 2 + name.size();
}

}  // namespace grasp
