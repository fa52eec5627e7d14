#include "syntax/reading/suspects.h"

#include <fmt/format.h>

#include <algorithm>

#include "syntax/reading/lexer.h"
#include "syntax/reading/reader.h"

namespace grasp {
namespace {

constexpr std::string_view kUndecoded = "\uFFFD";

/// A character that word processors and input methods put in place of one that Scheme needs.
struct LookAlike {
  std::string_view text;
  std::string_view name;
  char meant;
};

constexpr LookAlike kLookAlikes[] = {
    {"“", "curly quote", '"'},
    {"”", "curly quote", '"'},
    {"„", "curly quote", '"'},
    {"‘", "curly quote", '\''},
    {"’", "curly quote", '\''},
    {"（", "full-width parenthesis", '('},
    {"）", "full-width parenthesis", ')'},
    {"；", "full-width semicolon", ';'},
};

/// A LookAlike in a source.
struct FoundLookAlike {
  std::size_t offset = std::string_view::npos;
  const LookAlike* what = nullptr;
};

/// Calls `visit` with each token, its offset and its text as written, until `visit` returns false.
/// Text that the lexer rejects comes last, as a Symbol that runs to the end of its line.
void scan(const SourcePtr& source, auto visit) {
  const std::string_view text = source->text;
  Lexer lexer(source, 0, false);
  try {
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next()) {
      const std::size_t start = token.node.offset;
      if (!visit(token.node, start, text.substr(start, lexer.offset() - start))) return;
    }
  } catch (const SourceError&) {
    const std::string_view rest = text.substr(lexer.offset());
    visit(Node{}, lexer.offset(), rest.substr(0, rest.find('\n')));
  }
}

bool reads_without_undecoded(const SourcePtr& source, const ReadOptions& options) {
  const auto is_sound = [](const Node& node) {
    return node.kind == Kind::Comment || node.text.find(kUndecoded) == std::string_view::npos;
  };
  try {
    return std::ranges::all_of(read_all(source, options), [&](const Term& term) {
      return std::ranges::all_of(term.nodes, is_sound);
    });
  } catch (const SourceError&) {
    return false;
  }
}

FoundLookAlike look_alike_in(Kind kind, std::size_t offset, std::string_view text) {
  // A string that runs past its line may have been meant to end at a curly quote.
  const bool runaway = kind == Kind::String && text.find('\n') != std::string_view::npos;
  if (kind != Kind::Symbol && !runaway) return {};
  FoundLookAlike first;
  for (const LookAlike& candidate : kLookAlikes) {
    const std::size_t at = text.substr(0, text.find('\n')).find(candidate.text);
    if (at == std::string_view::npos || (text.starts_with('"') && candidate.meant != '"')) continue;
    if (offset + at < first.offset) first = {offset + at, &candidate};
  }
  return first;
}

}  // namespace

std::optional<std::size_t> find_undecoded_code(const SourcePtr& source,
                                               const ReadOptions& options) {
  std::optional<std::size_t> found;
  scan(source, [&](const Node& node, std::size_t offset, std::string_view text) {
    const std::size_t at = text.find(kUndecoded);
    if (node.kind != Kind::Comment && at != std::string_view::npos) found = offset + at;
    return !found;
  });
  // Only the reader knows how far a `#;` reaches.
  return found && !reads_without_undecoded(source, options) ? found : std::nullopt;
}

std::string look_alike_hint(const Place& place) {
  FoundLookAlike first;
  scan(place.source, [&](const Node& node, std::size_t offset, std::string_view text) {
    // Brackets may not balance here, so a `(` in the first column is taken to start a form.
    if (text == "(" && node.spacing.column == 0) {
      if (offset > place.offset) return false;
      first = {};
    }
    if (first.what == nullptr) first = look_alike_in(node.kind, offset, text);
    return true;
  });
  if (first.what == nullptr) return {};
  const std::string_view before = std::string_view(place.source->text).substr(0, first.offset);
  return fmt::format("; the {} {} on line {} is the likely cause: retype it as {}",
                     first.what->name, first.what->text, std::ranges::count(before, '\n') + 1,
                     first.what->meant);
}

}  // namespace grasp
