#include "runtime/primitives/format.h"

#include "runtime/primitives/arguments.h"
#include "runtime/primitives/results.h"
#include "runtime/text/letters.h"
#include "runtime/text/racket_text.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The text for the letter after a `~`. A directive that prints a value takes it from the front of
/// `values`.
std::u32string directive(const Call& call, std::size_t at, char32_t letter,
                         std::span<const Value>& values) {
  if (letter == '~') return U"~";
  if (letter == '%' || letter == 'n') return U"\n";
  const bool prints = call.runtime.dialect.racket_notation && (letter == 'v' || letter == 'e');
  if (letter != 'a' && letter != 's' && !prints)
    call.reject(at, "a template with only ~a, ~s, ~%, ~n and ~~");
  if (values.empty()) call.reject(at, "a template with one ~a or ~s for each value");
  Value value = std::exchange(values, values.subspan(1)).front();
  const std::size_t most = call.runtime.limits.max_length;
  const Printing how = prints          ? Printing::Print
                       : letter == 'a' ? Printing::Display
                                       : Printing::Write;
  return to_utf32(printed(value, how, call.runtime.dialect, most));
}

}  // namespace

Value format_text(Call& call) {
  const std::size_t at = call.size() > 1 && !is_true(call[0]) ? 1 : 0;
  const std::u32string& pattern = object_at<String>(call, at, "a template, or #f and one").text;
  std::span<const Value> values = call.args.subspan(at + 1);
  std::u32string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '~') {
      text += directive(call, at, downcase(pattern[++i]), values);
    } else {
      text += pattern[i];
    }
    check_room(call, text.size(), sizeof(char32_t));
  }
  if (!values.empty()) call.reject(at, "a template with one ~a or ~s for each value");
  return make<String>(std::move(text));
}

}  // namespace grasp
