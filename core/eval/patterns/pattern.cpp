#include "eval/patterns/pattern.h"

#include <charconv>
#include <optional>
#include <utility>

namespace grasp {
namespace {

constexpr std::pair<std::string_view, Pattern::Kind> kWithExpression[] = {
    {"?", Pattern::Kind::Test}, {"app", Pattern::Kind::Apply}, {"==", Pattern::Kind::Equal}};

constexpr std::pair<std::string_view, Pattern::Kind> kOfPatterns[] = {
    {"list", Pattern::Kind::List},     {"cons", Pattern::Kind::List},
    {"list*", Pattern::Kind::List},    {"list-rest", Pattern::Kind::List},
    {"vector", Pattern::Kind::Vector}, {"box", Pattern::Kind::Box},
    {"and", Pattern::Kind::And},       {"or", Pattern::Kind::Or},
    {"not", Pattern::Kind::Not}};

/// The fewest repetitions that `...`, `___`, `..2` or `__2` accepts. Nothing for any other code.
std::optional<std::size_t> ellipsis_of(const Code& code) {
  if (code.is_named("...") || code.is_named("___")) return 0;
  const std::string_view name = code.is_identifier() ? code.id.name->text : std::string_view();
  if (!name.starts_with("..") && !name.starts_with("__")) return std::nullopt;
  std::size_t least = 0;
  const auto [end, error] = std::from_chars(name.data() + 2, name.data() + name.size(), least);
  return error == std::errc() && end == name.data() + name.size() ? std::optional(least)
                                                                  : std::nullopt;
}

std::vector<Pattern> row_of(std::span<const Item> items, Pattern (*parse)(const Item&)) {
  std::vector<Pattern> row;
  for (const Item& item : items) {
    const std::optional<std::size_t> least = row.empty() ? std::nullopt : ellipsis_of(*item);
    if (!least) row.push_back(parse(item));
    row.back().repeats = least.has_value();
    row.back().least = least.value_or(0);
  }
  return row;
}

Pattern quasi_pattern(const Item& item) {
  const Code& code = *item;
  if (is_marked(code, 0, "unquote")) return pattern_of(code.items[1]);
  if (is_marked(code, 0, "unquote-splicing"))
    return {Pattern::Kind::Splice, &item, {pattern_of(code.items[1])}};
  if (code.size() == 0) return {Pattern::Kind::Literal, &item};
  return {code.is_list() ? Pattern::Kind::List : Pattern::Kind::Vector, &item,
          row_of(code.items, quasi_pattern), code.dotted};
}

}  // namespace

Pattern pattern_of(const Item& item) {
  using enum Pattern::Kind;
  const Code& code = *item;
  if (code.is_identifier()) return {code.is_named("_") ? Any : Variable, &item};
  if (!code.is_list() || code.size() == 0 || !code[0].is_identifier()) return {Literal, &item};
  const std::string& head = code[0].id.name->text;
  if (code.size() == 2 && head == "quote") return {Literal, &code.items[1]};
  if (code.size() == 2 && head == "quasiquote") return quasi_pattern(code.items[1]);
  if (code.size() == 3 && head == "struct" && code[1].is_identifier())
    return {Structure, &code.items[1], row_of(code[2].items, pattern_of)};
  for (const auto& [name, kind] : kWithExpression) {
    if (head == name && code.size() >= 2)
      return {kind, &code.items[1], row_of(code.from(2), pattern_of)};
  }
  Pattern pattern{Structure, code.items.data(), row_of(code.from(1), pattern_of)};
  for (const auto& [name, kind] : kOfPatterns) {
    if (head == name) pattern.kind = kind;
  }
  pattern.tail = pattern.kind == List && head != "list" && !pattern.parts.empty();
  return pattern;
}

}  // namespace grasp
