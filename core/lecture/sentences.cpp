#include "lecture/sentences.h"

#include <algorithm>

#include "syntax/printer.h"
#include "trace/captions.h"

namespace grasp {
namespace {

using Topic = CaptionGroup::Topic;

/// A viewer cannot read a longer list of values while the quick moves go by.
constexpr std::size_t kMostListedMoves = 4;
/// The most characters of code in a list, which leaves room in the caption for words.
constexpr std::size_t kLongestList = 44;
/// An opening question says "this expression" in place of code that is longer than this.
constexpr std::size_t kLongestQuestion = 44;
/// A count of calls or steps is worth a mention once it has two digits.
constexpr std::size_t kCountWorthSaying = 10;

bool shows_value(const Term& term) { return term[0].kind != Kind::List || term[0].is_value; }
bool is_void(const Term& term) { return print_line(term) == "(void)"; }

/// Whether cutting two different terms short has made them read the same.
bool read_alike(const Phrase& a, const Phrase& b) {
  return a.text == b.text && a.text.find("…") != std::string::npos;
}

/// Quotes two terms in one caption. A short term leaves its spare room to the other. The caption is
/// empty if the two terms differ but would read the same.
Caption pair_of(std::string_view english, std::string_view left, const Term& a,
                std::string_view right, const Term& b) {
  const auto room = [](const Term& other) {
    return 2 * kLongestCode - std::min(print_abridged(other, 0, kLongestCode).size(), kLongestCode);
  };
  const Phrase first = quote(a, 0, room(b));
  const Phrase second = quote(b, 0, room(a));
  if (read_alike(first, second) && print_line(a) != print_line(b)) return {};
  return phrased(english, {{left, {first}}, {right, {second}}});
}

/// The caption of a move in which a jump replaces the term, so that the redex has no result.
Caption of_jump(const Tally& tally) {
  return tally.dead_ends > 0 ? phrased("Dead end: go back to the last choice") : Caption{};
}

Caption has_result(const Term& redex, const Term& result) {
  if (is_void(result))
    return phrased("{redex} is done", {{"redex", {quote(redex, 0, 2 * kLongestCode)}}});
  return pair_of("{redex} is {result}", "redex", redex, "result", result);
}

Caption of_work(const Quotations& move) {
  if (shows_value(move.result) || is_void(move.result)) return has_result(move.redex, move.result);
  const bool is_call = move.redex.size() > 1 && move.redex[1].role != Role::Keyword;
  return is_call && !move.main_is_redex ? phrased("Work out the arguments") : Caption{};
}

/// A `lambda` that is spelled out would leave no room for the arguments.
Caption call_has_result(const Term& call, const Term& result) {
  const std::vector<NodeId> parts = call.elements(0);
  if (parts.size() < 2 || !call[parts[0]].is_compound() || is_void(result))
    return has_result(call, result);
  const Caption arguments =
      listed(parts.size() - 1, [&](std::size_t i) { return Caption{quote(call, parts[i + 1])}; });
  return phrased("For {arguments}, the {lambda} gives {result}",
                 {{"arguments", arguments},
                  {"lambda", {{"lambda", true, Kind::Symbol, Role::Keyword}}},
                  {"result", {quote(result)}}});
}

bool is_cut_short(const CaptionGroup& group, const Tally& tally) {
  return tally.level_after_jump < group.level;
}

Caption of_whole_call(const CaptionGroup& group, const Tally& tally, const Quotations& move) {
  const Caption call{quote(move.main, 0, 2 * kLongestCode)};
  if (is_cut_short(group, tally))
    return phrased(tally.dead_ends > 0 ? "{redex} leads to a dead end: go back to the last choice"
                                       : "{redex} is cut short by a jump",
                   {{"redex", call}});
  Caption caption = move.main_is_redex ? call_has_result(move.main, move.result) : Caption{};
  if (caption.empty()) caption = phrased("{redex} is done", {{"redex", call}});
  if (tally.calls < kCountWorthSaying) return caption;
  return phrased("{caption}, after {count} calls",
                 {{"caption", caption}, {"count", figure_of(tally.calls)}});
}

/// The test that decided a conditional, as it stood before the move, or kNoNode.
NodeId deciding_test(const Quotations& move, std::size_t clause) {
  const Term& form = move.redex;
  if (!move.main_is_redex || form.size() < 3 || form[1].text != move.main[1].text) return kNoNode;
  const std::vector<NodeId> parts = form.elements(0);
  NodeId test = form[1].text == "if" && parts.size() == 4 ? parts[1] : kNoNode;
  if (form[1].text == "cond" && clause + 1 < parts.size())
    test = form.elements(parts[clause + 1])[0];
  return test != kNoNode && form[test].kind == Kind::List ? test : kNoNode;
}

Caption of_conditional(const CaptionGroup& group, const Quotations& move) {
  const bool drops = group.topic == Topic::Drops;
  if (drops && group.drops > 1 && move.main[1].text == "cond")
    return phrased("These tests are false: drop their clauses");
  const NodeId test = deciding_test(move, drops ? 0 : group.drops);
  if (test == kNoNode) return {};
  const bool is_if = move.main[1].text == "if";
  const NodeId second = move.main.elements(0)[1];
  const Node& value = move.main[is_if ? second : move.main.elements(second)[0]];
  if (value.kind != Kind::Boolean) return {};
  const bool holds = value.text.starts_with("#t");
  return phrased(
      is_if ? (holds ? "{test} is true: take the first branch"
                     : "{test} is false: take the second branch")
            : (holds ? "{test} is true: take its clause" : "{test} is false: drop its clause"),
      {{"test", {quote(move.redex, test)}}});
}

bool is_short_list(const std::vector<Phrase>& items) {
  std::size_t length = 0;
  for (const Phrase& item : items) length += item.text.size();
  return items.size() <= kMostListedMoves && length <= kLongestList;
}

Caption list_of_phrases(const std::vector<Phrase>& items) {
  return listed(items.size(), [&](std::size_t i) { return Caption{items[i]}; });
}

/// What distinguishes each of several calls: the one argument that differs, or else the whole call.
/// The result is empty if the calls are all the same, or are not calls of one procedure.
std::vector<Phrase> differences_of(std::span<const Quotations> moves) {
  const auto part = [](const Quotations& move, std::size_t index) {
    return print_line(move.main, move.main.elements(0)[index]);
  };
  const std::size_t parts = moves[0].main.elements(0).size();
  std::vector<std::size_t> differing;
  for (const Quotations& move : moves) {
    if (move.main.elements(0).size() != parts || part(move, 0) != part(moves[0], 0)) return {};
  }
  for (std::size_t index = 1; index < parts; ++index) {
    if (std::ranges::any_of(moves, [&](const Quotations& move) {
          return part(move, index) != part(moves[0], index);
        }))
      differing.push_back(index);
  }
  std::vector<Phrase> phrases;
  for (const Quotations& move : moves.first(differing.empty() ? 0 : moves.size()))
    phrases.push_back(
        quote(move.main, differing.size() == 1 ? move.main.elements(0)[differing[0]] : 0));
  return phrases;
}

Caption counted(std::string_view english, std::size_t count) {
  return phrased(english, {{"count", figure_of(count)}});
}

/// A caption that counts events, or else calls, or else rounds, or else steps. A single step keeps
/// its own caption.
Caption of_anything(const Tally& tally) {
  if (tally.events > 1)
    return tally.ticks == tally.events ? counted("And so on, for {count} ticks", tally.ticks)
                                       : counted("And so on, for {count} events", tally.events);
  if (tally.calls > 1) return counted("And so on, for {count} calls", tally.calls);
  if (tally.rounds > 1) return counted("And so on, for {count} rounds", tally.rounds);
  return tally.steps > 1 ? counted("Skip ahead {count} steps", tally.steps) : Caption{};
}

Caption of_rounds(const Tally& tally) {
  return tally.rounds > 1 && tally.events == 0
             ? counted("And so on, for {count} rounds", tally.rounds)
             : of_anything(tally);
}

Caption of_calls(const CaptionGroup& group, const Tally& tally, std::span<const Quotations> moves) {
  const std::vector<Phrase> calls =
      group.is_alike && !tally.has_jump() ? differences_of(moves) : std::vector<Phrase>{};
  if (!calls.empty() && !group.is_sampled && is_short_list(calls) &&
      std::ranges::adjacent_find(calls, read_alike) == calls.end())
    return phrased("The same for {some}", {{"some", list_of_phrases(calls)}});
  if (!calls.empty() && calls.front().text != calls.back().text &&
      is_short_list({calls.front(), calls.back()}))
    return phrased("The same from {first} to {last}",
                   {{"first", {calls.front()}}, {"last", {calls.back()}}});
  // Callbacks are counted only when the fast-forward's parts outnumber the other calls.
  const std::size_t count = tally.calls + (tally.calls < group.parts ? tally.callbacks : 0);
  return count > 1 ? counted("And so on, for {count} calls", count) : of_anything(tally);
}

Caption of_returns(const CaptionGroup& group, const Tally& tally,
                   std::span<const Quotations> moves) {
  const std::size_t returns = tally.returns();
  if (tally.has_jump() || returns < 2) return of_anything(tally);
  if (const std::size_t made = tally.calls + tally.callbacks; made > 0)
    return phrased(made == 1 ? "One more call is made, and {count} earlier ones return"
                             : "{calls} more calls are made, and {count} earlier ones return",
                   {{"calls", figure_of(made)}, {"count", figure_of(returns)}});
  std::vector<Phrase> values;
  for (const Quotations& move : moves) {
    if (shows_value(move.result) && !is_void(move.result)) values.push_back(quote(move.result));
  }
  if (!group.is_sampled && values.size() == moves.size() && values.size() == returns &&
      is_short_list(values))
    return phrased("The waiting calls return {some}", {{"some", list_of_phrases(values)}});
  return counted("{count} waiting calls return, one after another", returns);
}

Caption with_statistics(const Survey& survey, const Caption& caption) {
  const std::size_t steps = survey.last - (survey.skipped ? survey.skipped->number : 0);
  if (survey.calls < 2 && steps < kCountWorthSaying) return caption;
  return phrased(survey.calls < 2 ? "{caption}. It took {count} steps"
                 : survey.deepest < 2
                     ? "{caption}. It took {count} calls, and none waited for another"
                     : "{caption}. It took {count} calls, at most {depth} deep",
                 {{"caption", caption},
                  {"count", figure_of(survey.calls < 2 ? steps : survey.calls)},
                  {"depth", figure_of(survey.deepest)}});
}

}  // namespace

Caption caption_of_group(const CaptionGroup& group, const Tally& tally,
                         std::span<const Quotations> moves) {
  const Quotations& move = moves[0];
  switch (group.topic) {
    case Topic::MainCaption:
      return {};
    case Topic::Work:
      return tally.has_jump() ? of_jump(tally) : of_work(move);
    case Topic::Drops:
    case Topic::Choice:
      return tally.has_jump() ? Caption{} : of_conditional(group, move);
    case Topic::CallToNextCall:
      if (tally.has_jump()) return {};
      return pair_of("{call} leads to {next}", "call", move.main, "next", move.next);
    case Topic::Whole:
      return of_whole_call(group, tally, move);
    case Topic::Calls:
      return of_calls(group, tally, moves);
    case Topic::Rounds:
      return of_rounds(tally);
    case Topic::Returns:
      return of_returns(group, tally, moves);
    case Topic::Mixed:
      return of_anything(tally);
    case Topic::Steps:
      break;
  }
  return tally.steps > 1 ? counted("Skip ahead {count} steps", tally.steps) : Caption{};
}

bool is_plain_value(const CaptionGroup& group, const Tally& tally, const Quotations& move) {
  return group.topic == Topic::Whole && tally.calls < kCountWorthSaying && move.main_is_redex &&
         !is_void(move.result) && !is_cut_short(group, tally);
}

Caption question_of(const Survey& survey, const Term& start) {
  const std::size_t longest = survey.is_explained() ? 2 * kLongestQuestion : kLongestQuestion;
  if (!survey.followed && !survey.is_explained() && print_line(start).size() > longest)
    return phrased(survey.has_value ? "What is the value of this expression?"
                                    : "What does this expression do?");
  return phrased(survey.has_value ? "What is {expression}?" : "What does {expression} do?",
                 {{"expression", {survey.followed.value_or(quote(start, 0, longest))}}});
}

Caption returned_caption(const Survey& survey) {
  if (!survey.returned) return phrased("{redex} is done", {{"redex", {*survey.followed}}});
  return phrased("{call} returns {value}",
                 {{"call", {*survey.followed}}, {"value", {*survey.returned}}});
}

Caption answer_of(const Survey& survey, const Ending& ending, const Term& last) {
  if (ending.outcome == Ending::Outcome::Error) return ending_caption(ending, last);
  if (ending.outcome == Ending::Outcome::Value) {
    Caption caption = ending_caption(ending, last);
    return survey.end == Survey::End::Complete && (survey.followed || !survey.skipped)
               ? with_statistics(survey, caption)
               : caption;
  }
  if (survey.end == Survey::End::Endless)
    return phrased("It goes on like this: there is still no value after {count} steps",
                   {{"count", figure_of(survey.steps)}});
  return survey.has_returned ? with_statistics(survey, returned_caption(survey))
                             : phrased("The run goes on from here");
}

}  // namespace grasp
