#include "lecture/explaining/summary_sentence.h"

#include <algorithm>
#include <functional>

#include "lecture/explaining/step_sentence.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

using Occurred = StepEvent::Type;
using EventList = std::vector<const StepEvent*>;

constexpr std::size_t kMostListedValues = 6;
constexpr std::size_t kLongestValueList = 60;
constexpr std::size_t kLongestSummary = 120;

/// The values that one variable, or one procedure's result, takes in turn.
struct Series {
  Phrase name;
  std::vector<Phrase> values;

  std::size_t length() const {
    std::size_t letters = 0;
    for (const Phrase& value : values) letters += value.text.size() + 2;
    return letters;
  }
  bool changes() const {
    return std::ranges::count(values, values[0].text, &Phrase::text) < std::ssize(values);
  }
  bool is_listable() const {
    return values.size() <= kMostListedValues && length() <= kLongestValueList;
  }
};

Caption all_values(const Series& series) {
  Caption some;
  for (const Phrase& value : std::span(series.values).first(series.values.size() - 1)) {
    if (!some.empty()) some.push_back({", "});
    some.push_back(value);
  }
  const Caption last{series.values.back()};
  return some.empty() ? last : phrased("{some} and {last}", {{"some", some}, {"last", last}});
}

class Summariser {
 public:
  Summariser(std::span<const Step> moves, bool is_one_call) : is_one_call_(is_one_call) {
    for (const Step& move : moves) {
      for (const StepEvent& event : move.events->list) events_.push_back(&event);
      is_whole_ = is_whole_ && !move.events->is_cut;
      output_ += move.output;
      for (const NamedValue& change : move.events->changes) {
        std::erase_if(changes_, [&](const NamedValue& old) { return old.name == change.name; });
        changes_.push_back(change);
      }
    }
  }

  Caption sentence() const {
    std::vector<Caption> parts = effects_of(changes_, output_);
    const Caption whole = whole_call();
    parts.insert(parts.begin(), whole.empty() ? rounds() : whole);
    if (whole.empty()) parts.insert(parts.begin() + (returns_come_first() ? 0 : 1), returns());
    if (parts[0].empty() && parts[1].empty()) parts[0] = choices();
    while (parts.size() > 1 && plain_text(in_sequence(parts)).size() > kLongestSummary)
      parts.pop_back();
    return in_sequence(parts);
  }

 private:
  template <typename Test>
  EventList events_where(Test test) const {
    EventList found;
    std::ranges::copy_if(events_, std::back_inserter(found),
                         [&](const StepEvent* event) { return test(*event); });
    return found;
  }

  bool starts_with_return() const {
    const EventList found = events_where([](const StepEvent& event) {
      return event.starts_call_or_round() || event.type == Occurred::Return;
    });
    return !found.empty() && found[0]->type == Occurred::Return;
  }

  /// Told after a list of calls, an earlier value would be taken for the value of those calls.
  bool returns_come_first() const {
    const EventList ends = waiting_returns();
    const EventList starts = repeated_starts();
    return !ends.empty() && !starts.empty() &&
           std::ranges::find(events_, ends.back()) < std::ranges::find(events_, starts.back());
  }

  /// If the moves are one call from its start to its value, that call and its value.
  Caption whole_call() const {
    const EventList starts = events_where(std::mem_fn(&StepEvent::starts_call_or_round));
    if (starts.empty() || starts[0]->type != Occurred::Call || starts_with_return()) return {};
    const StepEvent& call = *starts[0];
    const EventList ends = events_where([&](const StepEvent& event) {
      return event.type == Occurred::DeadEnd || event.type == Occurred::Jump ||
             (event.type == Occurred::Return && event.level <= call.level);
    });
    // A list that was cut keeps only its last outermost return, which a later call may have made.
    if (ends.size() != 1 || ends[0]->type != Occurred::Return || ends[0]->level != call.level ||
        std::ranges::find(events_, ends[0]) < std::ranges::find(events_, starts.back()) ||
        (!is_whole_ && !is_one_call_))
      return {};
    const Caption with = changing_bindings(call.values);
    Caption result =
        phrased(ends[0]->value.text.empty() ? "{callee} does its work" : "{callee} gives {value}",
                {{"callee", {call.code}}, {"value", {ends[0]->value}}});
    if (with.empty()) return result;
    return phrased(
        "{place}, {reason}",
        {{"place", phrased("With {bindings}", {{"bindings", with}})}, {"reason", result}});
  }

  EventList starts_like(const StepEvent& model) const {
    return events_where([&](const StepEvent& event) {
      return event.type == model.type && event.code == model.code && event.offset == model.offset &&
             event.values.size() == model.values.size();
    });
  }

  /// How long the most readable of the variables is, on average, in some calls or rounds.
  static std::size_t letters_per_value(const EventList& starts) {
    const std::vector<Series> all = changing_series(starts);
    return all.empty() ? SIZE_MAX : all[0].length() / starts.size();
  }

  /// The rounds of the outermost loop that changes a variable, or else the calls of the procedure
  /// whose arguments are the quickest to read.
  EventList repeated_starts() const {
    EventList best;
    const auto rank = [](const EventList& starts) {
      const std::size_t letters = letters_per_value(starts);
      const bool is_loop = starts[0]->type == Occurred::Round && letters != SIZE_MAX;
      return std::pair(is_loop ? starts[0]->offset : UINT32_MAX, letters);
    };
    for (const StepEvent* start : events_where(std::mem_fn(&StepEvent::starts_call_or_round))) {
      const EventList alike = starts_like(*start);
      if (alike[0] == start && (best.empty() || rank(alike) < rank(best))) best = alike;
    }
    return best;
  }

  /// The value of each of some calls, if each returns before the next is made.
  Caption results_of(const EventList& starts) const {
    Series results{starts[0]->code};
    for (auto event = std::ranges::find(events_, starts[0]); event != events_.end(); ++event) {
      const std::size_t index = results.values.size();
      if (index + 1 < starts.size() && *event == starts[index + 1]) return {};
      if (index < starts.size() && (*event)->type == Occurred::Return &&
          (*event)->level == starts[index]->level &&
          std::ranges::find(events_, starts[index]) < event)
        results.values.push_back((*event)->value);
    }
    if (!is_whole_ || results.values.size() != starts.size() || !results.is_listable() ||
        results.values[0].text.empty())
      return {};
    return phrased("{callee} gives {values} in turn",
                   {{"callee", {results.name}}, {"values", all_values(results)}});
  }

  /// The variables that change from one call or round to the next, the quickest to read first.
  static std::vector<Series> changing_series(const EventList& starts) {
    std::vector<Series> all;
    for (std::size_t i = 0; i < starts[0]->values.size(); ++i) {
      Series series{starts[0]->values[i].name};
      for (const StepEvent* start : starts) series.values.push_back(start->values[i].short_value);
      if (series.changes()) all.push_back(std::move(series));
    }
    std::stable_partition(all.begin(), all.end(), std::mem_fn(&Series::is_listable));
    return all;
  }

  Caption rounds() const {
    const EventList starts = repeated_starts();
    if (starts.empty()) return {};
    const Caption callee{starts[0]->code};
    std::vector<Series> all = changing_series(starts);
    if (all.empty()) {
      const Caption with = changing_bindings(starts[0]->values);
      const bool is_round = starts[0]->type == Occurred::Round;
      if (with.empty())
        return is_round ? Caption{} : phrased("{callee} goes on", {{"callee", callee}});
      return phrased(
          is_round ? "the loop goes on from {bindings}" : "{callee} goes on from {bindings}",
          {{"callee", callee}, {"bindings", with}});
    }
    const Caption first = course_of(all[0]);
    const Caption results =
        starts[0]->type == Occurred::Call && all[0].is_listable() ? results_of(starts) : Caption{};
    if (!results.empty())
      return in_sequence({phrased("then {course}", {{"course", first}}), results});
    const Caption second = all.size() > 1 ? course_of(all[1]) : Caption{};
    const bool has_room =
        plain_text(first).size() + plain_text(second).size() < kLongestValueList + 20;
    const Caption both =
        second.empty() || !has_room
            ? first
            : phrased("{first}, while {second}", {{"first", first}, {"second", second}});
    return phrased(
        starts[0]->type == Occurred::Round ? "then {course}" : "then, in {callee}, {course}",
        {{"callee", callee}, {"course", both}});
  }

  /// A list that was cut lacks some values, so the caption then claims only an order.
  Caption course_of(const Series& series) const {
    if (is_whole_ && series.is_listable())
      return phrased("{name} is {values} in turn",
                     {{"name", {series.name}}, {"values", all_values(series)}});
    const auto last =
        std::find_if(series.values.rbegin(), series.values.rend(),
                     [&](const Phrase& value) { return value.text != series.values[0].text; });
    return phrased("{name} goes from {first} on to {last}",
                   {{"name", {series.name}}, {"first", {series.values[0]}}, {"last", {*last}}});
  }

  /// The returns of the calls that were already waiting, each of which takes the level to a new
  /// low.
  EventList waiting_returns() const {
    EventList found;
    std::size_t waiting = SIZE_MAX;
    for (const StepEvent* event : events_) {
      if (event->type == Occurred::Call) waiting = std::min(waiting, event->level - 1);
      if (event->type != Occurred::Return || event->level > waiting) continue;
      waiting = event->level - 1;
      if (!event->value.text.empty()) found.push_back(event);
    }
    return found;
  }

  Caption returns() const {
    const EventList found = waiting_returns();
    if (found.empty()) return {};
    Series series{found.back()->code};
    for (const StepEvent* event : found) {
      if (event->code == series.name) series.values.push_back(event->value);
    }
    const CaptionBlanks blanks{{"callee", {series.name}},
                               {"value", {series.values.back()}},
                               {"values", all_values(series)}};
    if (found.size() == 1 && is_whole_) return phrased("{callee} gives {value}", blanks);
    return phrased(is_whole_ && series.is_listable() && series.values.size() > 1 && series.changes()
                       ? "the waiting calls of {callee} give {values}"
                       : "the waiting calls return, until {callee} gives {value}",
                   blanks);
  }

  /// What a search tries. A variable's values are the bindings that follow its choices.
  Caption choices() const {
    std::vector<Caption> tried;
    for (std::size_t i = 1; i < events_.size(); ++i) {
      if (events_[i]->type == Occurred::Let && events_[i - 1]->type == Occurred::Try)
        tried.push_back(changing_bindings(events_[i]->values));
    }
    if (tried.empty()) return {};
    const Caption all = listed(tried.size(), [&](std::size_t i) { return tried[i]; });
    if (is_whole_ && tried.size() <= 4)
      return phrased("the search tries {choices}", {{"choices", all}});
    return phrased("the search goes on, from {first} to {last}",
                   {{"first", tried[0]}, {"last", tried.back()}});
  }

  EventList events_;
  bool is_whole_ = true;  ///< No move's list of events was cut.
  bool is_one_call_;
  std::vector<NamedValue> changes_;
  std::string output_;
};

}  // namespace

Caption summary_sentence(std::span<const Step> moves, bool is_one_call) {
  return Summariser(moves, is_one_call).sentence();
}

}  // namespace grasp
