#include "lecture/explaining/explainer.h"

#include <algorithm>
#include <cctype>

#include "lecture/explaining/summary_sentence.h"
#include "stepper/explaining/value_phrases.h"
#include "syntax/drawing.h"
#include "syntax/printer.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// Whether the events are those of one call, round or statement, which `step_sentence` can tell.
bool is_single_step(const StepEvents& events) {
  using enum StepEvent::Type;
  std::size_t ends = 0;
  bool has_begun = false;
  for (const StepEvent& event : events.list) {
    if (event.starts_call_or_round() && has_begun) return false;
    if (event.type == Try && ends > 0) return false;
    if (event.type == Return || event.type == DeadEnd || event.type == Jump) ++ends;
    has_begun = has_begun || (event.type != Work && event.type != Let && event.type != Naming);
  }
  return ends <= 1 && !events.is_cut;
}

/// Any drawing but an image would be too small to read in a caption.
bool is_too_detailed(const DrawingPtr& drawing) { return drawing->form != Drawing::Form::Image; }

}  // namespace

Explanation Explainer::explain(const CaptionGroup& group, std::span<const Step> moves) {
  const StepEvents& first = *moves[0].events;
  const bool is_single = moves.size() == 1 && is_single_step(first);
  Explanation explanation;
  for (const StepEvent& event : first.list) {
    if (event.type == StepEvent::Type::Naming)
      explanation.before.push_back(
          phrased("From here on, {name} stands for {value}",
                  {{"name", {event.values[0].name}}, {"value", {event.values[0].value}}}));
    if (is_single && event.comment.size() > kLongestInlineComment &&
        said_comments_.insert(event.comment).second)
      std::ranges::move(
          captions_of_note(event.comment, [](std::string_view) { return std::nullopt; }),
          std::back_inserter(explanation.before));
  }
  explanation.caption =
      is_single
          ? step_sentence(first, moves[0].output, {last_procedure_, group.tempo == Tempo::First})
          : summary_sentence(moves, group.topic == CaptionGroup::Topic::Whole);
  last_procedure_ = is_single ? first.procedure.text : "";
  return explanation;
}

Caption as_explanation(Caption caption) {
  for (Phrase& phrase : caption) {
    phrase.is_described = phrase.is_code;
    if (std::ranges::any_of(phrase.drawings, is_too_detailed)) phrase.drawings = {};
    if (phrase.drawings.empty()) phrase.illustrated = {};
  }
  if (caption.empty() || caption[0].is_code || caption[0].text.empty()) return caption;
  char& initial = caption[0].text[0];
  initial = static_cast<char>(std::toupper(static_cast<unsigned char>(initial)));
  return caption;
}

Caption explained_answer(const Ending& ending, const Term& start, const Term& last) {
  const Caption expression{quote(start, 0, kLongestExplainedCode)};
  if (ending.text == "#<unspecified>") return phrased("{redex} is done", {{"redex", expression}});
  Caption value{quote(last, 0, kLongestExplainedCode + 16)};
  const bool is_rounded = last[0].kind == Kind::Number && !ending.text.ends_with(last[0].text) &&
                          last[0].text.size() < ending.text.size();
  if (is_rounded) value = phrased("about {number}", {{"number", value}});
  if (print_line(start).size() > kLongestExplainedCode || start.size() == 1)
    return phrased("The answer is {value}", {{"value", value}});
  return phrased("So {expression} is {value}", {{"expression", expression}, {"value", value}});
}

}  // namespace grasp
