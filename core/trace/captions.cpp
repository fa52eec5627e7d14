#include "trace/captions.h"

#include <algorithm>
#include <span>

#include "syntax/printer.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr std::size_t kLongestValue = 40;
constexpr std::size_t kLongestMessage = 2000;

/// An error message cuts a long value short with "...". Closes the brackets and the string that the
/// cut leaves open.
std::string with_values_closed(std::string_view message) {
  std::string text;
  std::string closers;  // The innermost last.
  for (const char letter : message) {
    const bool in_string = closers.ends_with('"');
    const bool escaped = text.ends_with('\\');
    text += letter;
    if (!closers.empty() && letter == closers.back() && !escaped) {
      closers.pop_back();
    } else if (!in_string && !escaped && (letter == '(' || letter == '"')) {
      closers += letter == '(' ? ')' : '"';
    }
  }
  if (text.ends_with("...")) text.append(closers.rbegin(), closers.rend());
  return text;
}

Caption with_repeat(const CallLog& log, std::size_t call, Caption caption) {
  constexpr std::string_view kRepeats[] = {
      "{caption}, for the second time", "{caption}, for the third time",
      "{caption}, for the fourth time", "{caption}, for the fifth time",
      "{caption}, for the sixth time",  "{caption}, for the seventh time",
      "{caption}, for the eighth time", "{caption}, for the ninth time",
      "{caption}, for the tenth time",  "{caption}, yet again"};
  const int first = log.calls[call].repeats;
  if (first == kNoCall) return caption;
  const auto earlier =
      std::ranges::count(std::span(log.calls).first(call), first, &CallRecord::repeats);
  return phrased(kRepeats[std::min(earlier, std::ssize(kRepeats) - 1)], {{"caption", caption}});
}

}  // namespace

Caption ending_caption(const Ending& ending, const Term& last) {
  if (!ending.caption.empty()) return ending.caption;
  if (ending.outcome == Ending::Outcome::Error) {
    const std::string message =
        with_values_closed(to_utf8(to_utf32(ending.text).substr(0, kLongestMessage)));
    return {{worded("Error: {message}", {{"message", message}})}};
  }
  if (ending.outcome == Ending::Outcome::Limit) return phrased("Stopped at the step limit");
  if (ending.text == "#<unspecified>") return phrased("Done");
  if (print_line(last).size() > kLongestValue) return phrased("Done: this is the value");
  return phrased("The value is {value}", {{"value", {quote(last, 0, kLongestValue)}}});
}

Caption caption_at(const Run& run, std::size_t state) {
  if (state == run.size()) return ending_caption(run.ending(), run.state(state)->term);
  const StepPtr step = run.step(state);
  Caption caption = step->caption;
  if (!run.views().calls || !step->may_mention_repeat || step->tempo == Tempo::Note) return caption;
  for (const Flight& flight : step->flights) {
    if (flight.to.site == Anchor::Site::Calls)
      caption = with_repeat(run.call_log(), flight.to.key, caption);
  }
  return caption;
}

}  // namespace grasp
