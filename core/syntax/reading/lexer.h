#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/code_points.h"
#include "syntax/source.h"
#include "syntax/term.h"

namespace grasp {

/// What a token does to the term being read.
enum class TokenType : std::uint8_t { Atom, Open, Close, Mark, Dot, Comment, DatumComment, End };

/// The smallest piece of a source, with the node that it would become.
struct Token {
  TokenType type = TokenType::End;
  Node node;
};

/// Cuts a source into tokens, measures the space before each, and obeys directives.
class Lexer {
 public:
  Lexer(SourcePtr source, std::size_t offset, bool fold_case);

  Token next();
  /// The offset just past the last token.
  std::size_t offset() const { return offset_; }
  /// The language of the first directive so far that names one.
  const std::string& language() const { return language_; }
  /// The source from `start` to here, as the text of a Comment that stands where `start` does.
  std::string comment_from(const Node& start) const;
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;

 private:
  /// The next token, before it is consumed.
  struct Match {
    TokenType type;
    Kind kind;
    std::size_t size;
  };

  std::string_view rest() const { return std::string_view(source_->text).substr(offset_); }
  void advance(std::size_t size);
  Spacing skip_space();
  void skip_blank(const CodePoint& c);
  bool take_directive();
  Token take_pasted(const Pasted& pasted, Node node);
  Match match() const;
  Match match_word() const;
  std::size_t quoted_size(std::string_view what) const;
  std::size_t block_comment_size() const;
  std::size_t character_size() const;

  SourcePtr source_;
  std::size_t offset_;
  std::size_t column_ = 0;
  bool fold_case_;
  std::string language_;
};

}  // namespace grasp
