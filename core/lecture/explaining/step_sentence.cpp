#include "lecture/explaining/step_sentence.h"

#include <algorithm>
#include <set>
#include <span>

#include "lecture/note_text.h"
#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

using Happening = StepEvent::Type;

/// A caption of this length fills the two lines of the bar, and takes six seconds to read.
constexpr std::size_t kLongestSentence = 120;
constexpr std::size_t kMostVerdicts = 2;
constexpr std::size_t kMostValues = 3;
constexpr std::size_t kShortValue = 18;
constexpr std::size_t kLongestOutput = 40;

/// What a sentence leaves out to fit. Each level leaves out what the levels before it do, too.
enum class Omits : std::uint8_t {
  Nothing,
  Details,      ///< Local variables, and the work on the way to a result.
  FailedTests,  ///< Several tests that fail are not named.
  ValueEnds,    ///< Values are cut shorter.
  OtherValues,  ///< Only one value is given as the reason.
  Plans,        ///< What is left to do. That makes room for a second value again.
  SecondValue,
  LongValues,
};

Caption listed_captions(const std::vector<Caption>& items) {
  return listed(items.size(), [&](std::size_t i) { return items[i]; });
}

Caption each_of(std::span<const NamedValue> values, std::string_view english) {
  return listed(values.size(), [&](std::size_t i) {
    return phrased(english, {{"name", {values[i].name}}, {"value", {values[i].value}}});
  });
}

bool is_decision(const StepEvent& event) {
  return event.type == Happening::Test || event.type == Happening::Else ||
         event.type == Happening::Clause || event.type == Happening::LoopEnd;
}

bool is_cut_short(const Phrase& code) { return code.text.find("…") != std::string::npos; }

/// One conditional's decision: the test or clause that settled it, and the tests that failed first.
struct Ruling {
  const StepEvent* last;
  std::vector<const StepEvent*> failed;

  /// The tests that the caption names. A clause that is taken makes the earlier ones irrelevant.
  std::vector<const StepEvent*> named_tests() const {
    if (last->type == Happening::Else) return failed;
    std::vector<const StepEvent*> tests = last->holds ? std::vector<const StepEvent*>{} : failed;
    tests.push_back(last);
    return tests;
  }
};

std::vector<Ruling> rulings_in(std::span<const StepEvent> events) {
  std::vector<Ruling> rulings;
  for (const StepEvent& event : events) {
    if (!is_decision(event)) continue;
    const bool goes_on = !rulings.empty() && !rulings.back().last->holds && event.offset != 0 &&
                         rulings.back().last->offset == event.offset;
    if (goes_on) rulings.back().failed.push_back(std::exchange(rulings.back().last, &event));
    if (!goes_on) rulings.push_back({&event});
  }
  return rulings;
}

Phrase test_of(const StepEvent& test) {
  return test.applied.text.empty() ? test.code : test.applied;
}

Caption verdict_of(const Ruling& ruling, std::size_t most_tests) {
  const StepEvent& last = *ruling.last;
  if (last.type == Happening::Clause)
    return phrased("the clause for {label} is taken", {{"label", {last.code}}});
  const std::vector<const StepEvent*> tests = ruling.named_tests();
  if (tests.size() > most_tests) return phrased("no test holds");
  if (tests.empty()) return phrased("the clause for {label} is taken", {{"label", {last.code}}});
  const Caption named =
      listed(tests.size(), [&](std::size_t i) { return Caption{test_of(*tests[i])}; });
  return phrased(tests.size() > 1  ? "{tests} are false"
                 : tests[0]->holds ? "{tests} holds"
                                   : "{tests} is false",
                 {{"tests", named}});
}

class SentenceWriter {
 public:
  SentenceWriter(const StepEvents& step, const std::string& output, const SentenceContext& context,
                 Omits omits)
      : step_(step), output_(output), context_(context), omits_(omits), events_(step.list) {
    const auto head = std::ranges::find_if(events_, &StepEvent::starts_call_or_round);
    if (head != events_.end()) {
      head_ = &*head;
      events_ = {head + 1, events_.end()};
    }
    // What follows a return or a jump only works out the arguments of the next call.
    const auto end = std::ranges::find_if(events_, [](const StepEvent& event) {
      return event.type == Happening::Return || event.type == Happening::DeadEnd ||
             event.type == Happening::Jump;
    });
    if (end != events_.end()) end_ = &*end;
    events_ = {events_.begin(), end};
    rulings_ = rulings_in(events_);
    // A test that fails on the way to another decision is only a guard, as `(null? l)` often is.
    const StepEvent* last = rulings_.empty() ? nullptr : rulings_.back().last;
    std::erase_if(rulings_, [&](const Ruling& ruling) {
      return ruling.last != last && (!ruling.last->holds || ruling.last->type == Happening::Else);
    });
  }

  Caption sentence() {
    const Caption place = opening();
    const Caption why = reason();
    const Caption what = in_sequence(results());
    Caption rest = why.empty() ? what : why;
    if (!why.empty() && !what.empty()) rest = followed_by(why, what);
    if (rest.empty() && !place.empty() && head_ != nullptr && head_->type == Happening::Round)
      return phrased("{place}, a round of the loop starts", {{"place", place}});
    if (place.empty() || rest.empty()) return place.empty() ? rest : place;
    if (why.empty() || find(Happening::Try) != nullptr) return followed_by(place, rest);
    return phrased("{place}, {reason}", {{"place", place}, {"reason", rest}});
  }

 private:
  static Caption followed_by(const Caption& first, const Caption& second) {
    return phrased("{cause}: {results}", {{"cause", first}, {"results", second}});
  }

  const StepEvent* find(Happening type) const {
    const auto found = std::ranges::find(events_, type, &StepEvent::type);
    return found != events_.end() ? &*found : nullptr;
  }

  /// Takes the values that have not been said yet and are worth saying, and marks them as said.
  std::vector<NamedValue> unsaid(const std::vector<NamedValue>& values, std::size_t most) {
    std::vector<NamedValue> chosen;
    for (NamedValue value : values) {
      if (omits_ >= Omits::ValueEnds) value.value = value.short_value;
      const bool is_long = omits_ >= Omits::LongValues && value.value.text.size() > kShortValue;
      if (chosen.size() < most && !is_long && value.name.text != value.value.text &&
          said_.insert(value.name.text + " " + value.value.text).second)
        chosen.push_back(value);
    }
    return chosen;
  }

  Caption bindings(const std::vector<NamedValue>& values) {
    std::vector<NamedValue> changing = values;
    std::erase_if(changing, [](const NamedValue& value) { return value.is_fixed; });
    return each_of(unsaid(changing, omits_ >= Omits::ValueEnds && step_.resumed_with ? 1
                                    : omits_ >= Omits::FailedTests                   ? 2
                                                                                     : kMostValues),
                   "{name} = {value}");
  }

  Caption opening() {
    const Caption callee{step_.procedure};
    if (head_ != nullptr && head_->type == Happening::Call && rulings_.empty()) {
      const Caption with = bindings(head_->values);
      return phrased(with.empty() ? "Call {callee}" : "Call {callee} with {bindings}",
                     {{"callee", {head_->code}}, {"bindings", with}});
    }
    if (head_ != nullptr && head_->type == Happening::Round) {
      const Caption with = bindings(head_->values);
      return with.empty() ? Caption{} : phrased("With {bindings}", {{"bindings", with}});
    }
    if (const StepEvent* choice = find(Happening::Try)) return tried(*choice);
    if (step_.resumed_with && !step_.procedure.text.empty()) {
      const Caption with = rulings_.empty() ? bindings(*step_.resumed_with) : Caption{};
      return phrased(with.empty() ? "Back in {callee}" : "Back in {callee} with {bindings}",
                     {{"callee", callee}, {"bindings", with}});
    }
    const bool has_moved = head_ != nullptr && step_.procedure.text != context_.last_procedure;
    return has_moved ? phrased("In {callee}", {{"callee", callee}}) : Caption{};
  }

  Caption tried(const StepEvent& choice) {
    const StepEvent* let = &choice;
    while (let != events_.data() + events_.size() && let->type != Happening::Let) ++let;
    const Caption with = let != events_.data() + events_.size() ? bindings(let->values) : Caption{};
    if (with.empty() && choice.code.text.empty()) return {};
    return phrased("Try {choice}", {{"choice", with.empty() ? Caption{choice.code} : with}});
  }

  bool is_fixed(const NamedValue& value) const {
    const auto parameter = std::ranges::find(head_->values, value.name, &NamedValue::name);
    return parameter != head_->values.end() && parameter->is_fixed;
  }

  bool tells_let(const StepEvent& let) const {
    if (omits_ == Omits::Nothing) return true;
    const auto later = events_.subspan(static_cast<std::size_t>(&let - events_.data()) + 1);
    return rulings_.empty() && omits_ < Omits::Plans &&
           std::ranges::count(later, Happening::Let, &StepEvent::type) == 0;
  }

  std::size_t most_evidence() const {
    if (omits_ == Omits::OtherValues || omits_ >= Omits::SecondValue) return 1;
    return omits_ >= Omits::ValueEnds ? 2 : kMostValues;
  }

  Caption reason() {
    // Only the last test is to blame for a dead end.
    const bool fails = end_ != nullptr && end_->type == Happening::DeadEnd;
    const std::size_t most = fails || omits_ >= Omits::LongValues ? 1 : kMostVerdicts;
    std::vector<NamedValue> values;
    std::vector<Caption> verdicts;
    for (const Ruling& ruling : std::span(rulings_).last(std::min(rulings_.size(), most))) {
      for (const StepEvent* test : ruling.named_tests())
        values.insert(values.end(), test->values.begin(), test->values.end());
      verdicts.push_back(verdict_of(ruling, omits_ >= Omits::FailedTests ? 1 : kMostVerdicts));
    }
    if (omits_ >= Omits::FailedTests && head_ != nullptr)
      std::erase_if(values, [&](const NamedValue& value) { return is_fixed(value); });
    const Caption evidence = each_of(unsaid(values, most_evidence()), "{name} is {value}");
    if (evidence.empty()) return listed_captions(verdicts);
    return phrased("{evidence}, so {verdict}",
                   {{"evidence", evidence}, {"verdict", listed_captions(verdicts)}});
  }

  std::vector<Caption> results() {
    std::vector<Caption> parts;
    for (const StepEvent& event : events_) {
      if (event.type == Happening::LoopEnd) parts.push_back(phrased("the loop ends"));
      if (!event.comment.empty() && event.comment.size() <= kLongestInlineComment)
        parts.push_back(comment_caption(event.comment));
      if (event.type == Happening::Work && tells_work(event)) parts.push_back(worked(event));
      if (event.type == Happening::Let && tells_let(event))
        parts.push_back(each_of(unsaid(event.values, kMostValues), "{name} is {value}"));
    }
    std::vector<Caption> effects = effects_of(step_.changes, output_);
    if (!step_.changes.empty() && !step_.changed_by.text.empty() && omits_ < Omits::Plans)
      effects[0] =
          phrased("after {call}, {change}", {{"call", {step_.changed_by}}, {"change", effects[0]}});
    parts.insert(parts.end(), effects.begin(), effects.end());
    parts.push_back(outcome());
    return parts;
  }

  static Caption comment_caption(std::string comment) {
    if (comment.ends_with('.')) comment.pop_back();
    const std::vector<Caption> captions =
        captions_of_note(comment, [](std::string_view) { return std::nullopt; });
    return captions.empty() ? Caption{} : captions[0];
  }

  /// Work is not told if it is a part of a test, or is the very call that gives the step's value.
  bool tells_work(const StepEvent& work) const {
    if (!rulings_.empty()) return false;
    if (end_ == nullptr) return omits_ < Omits::OtherValues || step_.next_call.text.empty();
    return end_->applied.text != work.applied.text && omits_ == Omits::Nothing;
  }

  static Caption worked(const StepEvent& event) {
    if (event.value.text.empty() || event.value.text == event.applied.text) return {};
    return phrased("{redex} is {result}", {{"redex", {event.applied}}, {"result", {event.value}}});
  }

  Caption outcome() const {
    if (end_ == nullptr) return plan();
    if (end_->type == Happening::DeadEnd) return phrased("a dead end");
    if (end_->type == Happening::Jump) return phrased("it jumps out");
    if (end_->value.text.empty()) {
      const bool has_other_news = !step_.changes.empty() || !output_.empty();
      return has_other_news ? Caption{} : phrased("{redex} is done", {{"redex", {end_->code}}});
    }
    const bool is_resumed = step_.resumed_with && rulings_.empty();
    if (Caption work = worked(*end_);
        is_resumed && !end_->applied.text.empty() && !work.empty() && omits_ < Omits::LongValues)
      return work;
    const bool names_helper = !end_->branch.text.empty() && end_->branch.text != end_->value.text &&
                              !is_cut_short(end_->branch) && omits_ < Omits::Plans;
    const bool has_named_callee = step_.procedure == end_->code &&
                                  (step_.resumed_with || (head_ != nullptr && rulings_.empty()));
    const Caption value{omits_ >= Omits::Plans ? end_->short_value : end_->value};
    if (!names_helper && has_named_callee) return phrased("it gives {value}", {{"value", value}});
    return phrased("{callee} gives {value}",
                   {{"callee", {names_helper ? end_->branch : end_->code}}, {"value", value}});
  }

  /// What is left to do, in the program's own text.
  Caption plan() const {
    const Phrase& next = step_.next_call;
    const Phrase branch = rulings_.empty() ? Phrase{} : rulings_.back().last->branch;
    const bool tells_branch = context_.is_first_time && !branch.text.empty() &&
                              !next.text.empty() && !is_cut_short(branch) &&
                              !step_.next_is_tail_call;
    if (tells_branch && omits_ < Omits::ValueEnds)
      return phrased("the result is {code}", {{"code", {branch}}});
    // Once the code has been read out, the values that it passes on say more.
    if (const auto& helper = step_.last_helper;
        helper && !context_.is_first_time && step_.next_is_tail_call && omits_ < Omits::Plans)
      return phrased(
          "{redex} is {result}",
          {{"redex", {helper->name}},
           {"result", {omits_ >= Omits::ValueEnds ? helper->short_value : helper->value}}});
    if (next.text.empty() || (omits_ >= Omits::Plans && !rulings_.empty())) return {};
    return phrased(step_.next_is_tail_call ? "go on to {code}" : "it needs {code}",
                   {{"code", {next}}});
  }

  const StepEvents& step_;
  const std::string& output_;
  const SentenceContext& context_;
  Omits omits_;
  const StepEvent* head_ = nullptr;    ///< The step's call or round.
  const StepEvent* end_ = nullptr;     ///< The step's first return or jump.
  std::span<const StepEvent> events_;  ///< The events between those two.
  std::vector<Ruling> rulings_;
  std::set<std::string> said_;
};

Phrase output_phrase(std::string output) {
  std::ranges::replace_if(
      output, [](unsigned char letter) { return letter < ' '; }, ' ');
  std::u32string text = to_utf32(output);
  text.erase(0, text.find_first_not_of(U' '));
  text.erase(text.find_last_not_of(U' ') + 1);
  if (text.size() > kLongestOutput) text = text.substr(0, kLongestOutput) + U"…";
  return {text.empty() ? "" : "“" + to_utf8(text) + "”"};
}

}  // namespace

Caption step_sentence(const StepEvents& events, const std::string& output,
                      const SentenceContext& context) {
  Caption caption;
  for (const Omits omits :
       {Omits::Nothing, Omits::Details, Omits::FailedTests, Omits::ValueEnds, Omits::OtherValues,
        Omits::Plans, Omits::SecondValue, Omits::LongValues}) {
    // A step that changes data has a result to tell without its plan, so its reason stays whole.
    if (omits == Omits::OtherValues && !events.changes.empty()) continue;
    caption = SentenceWriter(events, output, context, omits).sentence();
    if (to_utf32(plain_text(caption)).size() <= kLongestSentence) break;
  }
  return caption;
}

Caption changing_bindings(const std::vector<NamedValue>& values) {
  std::vector<NamedValue> changing = values;
  std::erase_if(changing, [](const NamedValue& value) {
    return value.is_fixed || value.name.text == value.value.text;
  });
  std::stable_partition(changing.begin(), changing.end(),
                        [](const NamedValue& value) { return !is_cut_short(value.value); });
  changing.resize(std::min<std::size_t>(changing.size(), 2));
  if (changing.size() == 2 && is_cut_short(changing[1].value)) changing.pop_back();
  return each_of(changing, "{name} = {value}");
}

std::vector<Caption> effects_of(const std::vector<NamedValue>& changes, const std::string& output) {
  std::vector<Caption> parts;
  if (!changes.empty())
    parts.push_back(each_of(std::span(changes).first(std::min<std::size_t>(changes.size(), 2)),
                            "{name} is now {value}"));
  if (const Phrase printed = output_phrase(output); !printed.text.empty())
    parts.push_back(phrased("it prints {text}", {{"text", {printed}}}));
  return parts;
}

Caption in_sequence(const std::vector<Caption>& parts) {
  Caption all;
  for (const Caption& part : parts) {
    if (part.empty()) continue;
    all = all.empty() ? part : phrased("{first}; {second}", {{"first", all}, {"second", part}});
  }
  return all;
}

}  // namespace grasp
