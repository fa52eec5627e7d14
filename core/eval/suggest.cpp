#include "eval/suggest.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "syntax/spelling/atoms.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// Names that other Schemes define, grouped by the message that explains their absence.
constexpr std::pair<std::string_view, std::string_view> kUnsupported[] = {
    {"complex numbers are not supported", " make-rectangular make-polar angle "},
    {"a program cannot use files or processes",
     " open-input-file open-output-file call-with-input-file call-with-output-file "
     "with-input-from-file"
     " with-output-to-file open-binary-input-file open-binary-output-file file-exists? delete-file "
     "system"
     " system* run-shell-command get-environment-variable getenv "},
    {"this form is not supported",
     " defmacro syntax-case er-macro-transformer sc-macro-transformer rsc-macro-transformer "
     "define-library"
     " library define-module define-structure define-class class shared big-bang let-optionals "
     "lambda* define* and-let* cut "},
    {"it is Racket's, which #lang racket or --dialect racket gives",
     " match match-let match-lambda match-define for for* for/list for*/list for/fold for/sum "
     "for/and for/or"
     " hash hash-set make-immutable-hash with-handlers module+ "},
    {"it is EOPL's, which #lang eopl or --dialect eopl gives", " define-datatype cases "},
    {"it is Simply Scheme's, which --dialect simply gives",
     " word sentence se butfirst bf butlast bl item keep word? sentence? appearances before? "},
    {"it is CS 61A's, which --dialect cs61a gives", " mu cdr-stream "},
    {"it is allowed only at the top level of a file", " exit import provide use-modules include "},
};

/// The edit distance between two names. A swap of neighbours counts as one edit.
std::size_t distance(std::u32string_view a, std::u32string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

std::string lower_case(std::string text) {
  for (char& letter : text)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return text;
}

/// The name in scope whose spelling is nearest to `name`. The innermost wins a tie.
std::string nearest(const std::string& name, const Environment* env) {
  constexpr std::size_t kLongestCompared = 100;
  const std::u32string wanted = to_utf32(lower_case(name));
  std::size_t least =
      1 + (wanted.size() > kLongestCompared ? 0 : std::min<std::size_t>(wanted.size() / 3, 2));
  std::string best;
  for (; env != nullptr; env = env->parent) {
    for (const Binding& binding : env->bindings) {
      if (binding.meaning == nullptr) continue;
      const std::string& other = binding.id.name->text;
      if (other.size() > name.size() + 8 || name.size() > other.size() + 8 ||
          name.size() > kLongestCompared)
        continue;
      const std::size_t edits = distance(wanted, to_utf32(lower_case(other)));
      if (edits >= least || other == name) continue;
      least = edits;
      best = other;
    }
  }
  return best;
}

}  // namespace

std::string explain_unbound(const std::string& name, Environment* env) {
  if (is_number_spelling(name)) {
    if (name.ends_with("/0")) return fmt::format("{} is a division by zero", name);
    return fmt::format("{} is not a real number, and complex numbers are not supported", name);
  }
  if (name.size() > 1 && name[0] == '#' && name[1] != '%')
    return fmt::format("{} is not supported", name);
  std::string unbound = name + " is not defined";
  if (to_utf32(name).find_first_of(U"‘’“”´") != std::u32string::npos) {
    return unbound + ": it has a curly quote, perhaps pasted from a PDF; type a plain ' or \"";
  }
  for (const auto& [reason, names] : kUnsupported) {
    if (names.find(" " + name + " ") != std::string_view::npos)
      return fmt::format("{}: {}", unbound, reason);
  }
  const std::string other = nearest(name, env);
  if (other.empty()) return unbound;
  if (lower_case(other) != lower_case(name))
    return fmt::format("{}; did you mean {}?", unbound, other);
  return fmt::format("{}, but {} is: letter case matters unless you use --fold-case", unbound,
                     other);
}

}  // namespace grasp
