#include "syntax/reading/directives.h"

#include <algorithm>
#include <utility>

#include "syntax/code_points.h"
#include "syntax/reading/foreign.h"
#include "syntax/reading/normalise.h"
#include "syntax/spelling/words.h"

namespace grasp {
namespace {

// Other words after `#!` are data, such as MIT's `#!default`.
constexpr std::string_view kBangLanguages[] = {"r5rs",   "r6rs", "r7rs",      "racket",
                                               "scheme", "sicp", "chezscheme"};

// These languages take the name of another language after them.
constexpr std::string_view kMetaLanguages[] = {"planet", "s-exp", "reader", "at-exp"};

constexpr std::pair<std::string_view, std::string_view> kTeachingLanguages[] = {
    {"htdp-beginner", "htdp/bsl"},     {"htdp-beginner-abbr", "htdp/bsl+"},
    {"htdp-intermediate", "htdp/isl"}, {"htdp-intermediate-lambda", "htdp/isl+"},
    {"htdp-advanced", "htdp/asl"},
};

bool is_among(const auto& names, std::string_view name) {
  return std::ranges::find(names, name) != std::end(names);
}

std::size_t skip_blanks(std::string_view text, std::size_t at, bool past_lines = false) {
  while (at < text.size()) {
    const CodePoint c = first_code_point(text.substr(at));
    if (is_line_break(c.value) ? !past_lines : !is_white_space(c.value) && !is_ignorable(c.value))
      break;
    at += c.size;
  }
  return at;
}

/// The first string in `text` without its quotes, or empty.
std::string_view first_string(std::string_view text) {
  const std::size_t open = text.find('"');
  if (open == std::string_view::npos) return {};
  return text.substr(open + 1, text.find('"', open + 1) - open - 1);
}

/// The size in bytes of a language's name, which may be a word or a path in quotes.
std::size_t name_size(std::string_view text) {
  if (!text.starts_with('"')) return word_size(text);
  const std::size_t end = text.find_first_of("\"\n", 1);
  return end != std::string_view::npos && text[end] == '"' ? end + 1 : 0;
}

/// A `#lang` directive ends with the name and not with the line, as `#lang racket (require math)`
/// is common.
std::optional<Directive> parse_lang(std::string_view text, std::size_t at) {
  Directive directive;
  std::string name;
  do {
    at = skip_blanks(text, at);
    const std::size_t size = name_size(text.substr(at));
    if (size == 0) break;
    name = ascii_lowercase(normalise(text.substr(at, size)));
    directive.language += (directive.language.empty() ? "" : " ") + name;
    directive.size = at += size;
  } while (is_among(kMetaLanguages, name));
  return directive.size > 0 ? std::optional(directive) : std::nullopt;
}

std::string language_of_reader(std::string_view module) {
  const std::string file = ascii_lowercase(first_string(module));
  std::string name = file.substr(0, file.rfind("-reader."));
  for (const auto& [reader, language] : kTeachingLanguages) {
    if (name == reader) return std::string(language);
  }
  return name;
}

/// `#reader(lib "htdp-beginner-reader.ss" "lang")((modname a) (read-case-sensitive #t) ...)`.
std::optional<Directive> parse_header(std::string_view text, std::size_t at) {
  at = skip_blanks(text, at, true);
  const std::string_view module = text.substr(at, bracketed_size(text.substr(at)));
  at = skip_blanks(text, at + module.size(), true);
  const std::size_t size = bracketed_size(text.substr(at));
  const std::string settings = ascii_lowercase(normalise(text.substr(at, size)));
  if (module.empty() || settings.find("(modname") == std::string_view::npos) return std::nullopt;
  Directive directive{at + size, language_of_reader(module)};
  if (settings.find("(read-case-sensitive #f)") != std::string_view::npos)
    directive.fold_case = true;
  return directive;
}

}  // namespace

std::optional<Directive> parse_directive(std::string_view text) {
  if (!text.starts_with('#')) return std::nullopt;
  const std::size_t size = word_size(text);
  const std::string word = ascii_lowercase(normalise(text.substr(0, size)));
  if (word == "#lang") return parse_lang(text, size);
  if (word == "#reader") return parse_header(text, size);
  if (!word.starts_with("#!")) return std::nullopt;
  const std::string name = word.substr(2);
  if (name == "fold-case" || name == "no-fold-case")
    return Directive{size, "", name == "fold-case"};
  if (is_among(kBangLanguages, name.substr(0, name.find('/')))) return Directive{size, name};
  return std::nullopt;
}

std::size_t script_header_size(std::string_view text) {
  if (!text.starts_with("#!") || text.size() == 2) return 0;
  const char32_t next = first_code_point(text.substr(2)).value;
  if (next != '/' && next != ' ' && !is_line_break(next)) return 0;
  // Guile's script header runs on to a line that starts with `!#`.
  for (std::size_t at = first_line(text).size(); at < text.size();) {
    at += first_code_point(text.substr(at)).size;
    if (text.substr(at).starts_with("!#")) return at + 2;
    at += first_line(text.substr(at)).size();
  }
  return first_line(text).size();
}

}  // namespace grasp
