#include "lecture/planner.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "trace/phrasing.h"
#include "trace/timing.h"

namespace grasp {
namespace {

/// What a lecture spends its time on, the most pressing first.
enum class Priority : std::uint8_t {
  Note,      ///< The first call that a Note is for. The planner accepts this at any cost.
  Decisive,  ///< For `--explain`, a step that decides the answer. It is accepted whatever it costs.
  FirstAndLast,  ///< The first step of a run, and the last.
  FirstBranch,   ///< The first entry into a procedure or a clause.
  Deepest,       ///< For `--explain`, the most deeply nested call.
  ShortGaps,
  FirstDecision,  ///< The first time of a test or an effect, or of the step just after a return.
  FirstOther,     ///< The first time of any other step.
  Finish,         ///< The last kLastSteps steps of a run.
  RepeatedNote,
  MediumGaps,
  SecondTime,
  Effect,
  LongGaps,
};

/// A proposal to show some summaries of one run at a DetailLevel. A candidate of priority
/// ShortGaps, MediumGaps or LongGaps has no summaries, and proposes a higher `max_moves` for all
/// runs.
struct Candidate {
  Priority priority;
  std::size_t run = 0;
  std::vector<std::size_t> summaries;
  DetailLevel detail = DetailLevel::Full;
  std::uint32_t times_seen = 0;
};

/// Enough steps to see the answer being put together, at the cost of only a few captions.
constexpr std::size_t kLastSteps = 3;
/// A clause is shown together with the call that reaches the clause, unless the call is this many
/// steps back. The value is a judgement: a call so far back no longer explains the clause.
constexpr std::size_t kStepsRemembered = 60;
/// After this many candidates in a row do not fit, the rest of their priority are skipped. Each try
/// groups a whole run again, and so many refusals mean that the budget is as good as spent.
constexpr std::size_t kMostRefusals = 12;

/// Proposes summary `i`, whose step the viewer has not seen before. A decision brings along the
/// test just before it, and a choice also brings the call that it belongs to.
/// An explanation shows further repeats only while it stays within this share of its budget, so
/// that a short program gets a short film.
constexpr double kShareForRepeats = 0.6;

void add_first_time(const std::vector<StepSummary>& summaries, std::size_t i, Candidate candidate,
                    std::vector<Candidate>& candidates) {
  using enum StepSummary::Action;
  const StepSummary& summary = summaries[i];
  const bool is_turn = i > 0 && summaries[i - 1].returns();
  const bool decides = summary.action == Choice || summary.action == Drop || summary.action == Test;
  candidate.priority = summary.is_library ? Priority::FirstOther
                       : summary.starts_call_or_round() || summary.action == Choice
                           ? Priority::FirstBranch
                       : decides || summary.action == Effect || is_turn ? Priority::FirstDecision
                                                                        : Priority::FirstOther;
  if (decides && i > 0 && summaries[i - 1].action == Test && summaries[i - 1].depth > summary.depth)
    candidate.summaries.push_back(i - 1);
  if (summary.action == Choice && !summary.is_library) {
    const std::size_t call = summary_at(summaries, summary.call_step);
    if (summary.call_step + kStepsRemembered > summary.range.number &&
        summaries[call].range.number == summary.call_step)
      candidate.summaries.push_back(call);
  }
  candidates.push_back(std::move(candidate));
}

/// Proposes at Brisk detail each row of steps between calls and returns that has a step seen fewer
/// than `repeats` times. A call that makes no other call is left out, since one move shows such a
/// call well enough.
void add_second_times(const std::vector<StepSummary>& summaries, std::size_t run,
                      std::uint32_t repeats, std::vector<Candidate>& candidates) {
  for (std::size_t first = 0, end = 1; first < summaries.size(); first = end++) {
    if (summaries[first].form != StepSummary::Form::Step) continue;
    while (end < summaries.size() && summaries[end].form == StepSummary::Form::Step &&
           !summaries[end].starts_call_or_round() && !summaries[end - 1].returns())
      ++end;
    const auto span = std::span(summaries).subspan(first, end - first);
    const std::uint32_t times_seen =
        std::ranges::min(span, {}, &StepSummary::times_seen).times_seen;
    const bool is_leaf = span.front().action == StepSummary::Action::Call && span.back().returns();
    if (times_seen >= repeats || is_leaf || span.back().is_library) continue;
    Candidate& candidate = candidates.emplace_back(Candidate{Priority::SecondTime, run,
                                                             std::vector<std::size_t>(span.size()),
                                                             DetailLevel::Brisk, times_seen});
    std::iota(candidate.summaries.begin(), candidate.summaries.end(), first);
  }
}

void add_candidates(const Survey& survey, std::size_t run, std::uint32_t repeats,
                    std::vector<Candidate>& candidates) {
  const std::vector<StepSummary>& summaries = survey.summaries;
  for (std::size_t i = 0; i < summaries.size(); ++i) {
    const StepSummary& summary = summaries[i];
    const auto candidate = [&](Priority priority) { candidates.push_back({priority, run, {i}}); };
    if (summary.form == StepSummary::Form::AnySteps) continue;
    const bool has_end =
        survey.end != Survey::End::Endless && summary.action != StepSummary::Action::Filler;
    if (i == 0 || (has_end && i + 1 == summaries.size())) candidate(Priority::FirstAndLast);
    if (has_end && i + kLastSteps >= summaries.size()) candidate(Priority::Finish);
    if (!summary.is_kept) continue;
    if (summary.has_notes)
      candidate(survey.notes.at(summary.range.number).are_first ? Priority::Note
                                                                : Priority::RepeatedNote);
    if (summary.times_seen == 0)
      add_first_time(summaries, i, {.run = run, .summaries = {i}}, candidates);
    if (summary.action == StepSummary::Action::Effect)
      candidates.push_back({Priority::Effect, run, {i}, DetailLevel::Brisk});
  }
  add_second_times(summaries, run, repeats, candidates);
}

/// A step of `--explain` is already a whole call, round or statement, so each is shown on its own
/// or not at all. Every clause is shown once, and if there is time, twice.
void add_explanation_candidates(const Survey& survey, std::size_t run, std::uint32_t repeats,
                                std::vector<Candidate>& candidates) {
  std::optional<std::size_t> last;
  for (std::size_t i = 0; i < survey.summaries.size(); ++i) {
    const StepSummary& summary = survey.summaries[i];
    if (summary.form == StepSummary::Form::AnySteps) continue;
    const auto add = [&](Priority priority) {
      candidates.push_back({priority, run, {i}, DetailLevel::Full, summary.times_seen});
    };
    if (summary.has_notes)
      add(survey.notes.at(summary.range.number).are_first ? Priority::Note
                                                          : Priority::RepeatedNote);
    if (summary.action == StepSummary::Action::Filler) continue;
    if (!std::exchange(last, i)) add(Priority::FirstAndLast);
    if (!summary.is_kept) continue;
    if (summary.is_decisive && survey.end == Survey::End::Complete) add(Priority::Decisive);
    if (summary.is_deepest && survey.end != Survey::End::Endless) add(Priority::Deepest);
    if (summary.times_seen == 0)
      add(summary.action == StepSummary::Action::Other ? Priority::FirstDecision
                                                       : Priority::FirstBranch);
    if (summary.times_seen < repeats) add(Priority::SecondTime);
    if (summary.has_effect)
      add(summary.action == StepSummary::Action::Effect ? Priority::FirstOther : Priority::Effect);
  }
  if (last && survey.end != Survey::End::Endless)
    candidates.push_back({Priority::FirstAndLast, run, {*last}});
}

double seconds_of(const NoteCaptions& notes) {
  double seconds = 0;
  for (const Caption& caption : notes.captions)
    seconds += reading_time(plain_text(caption).size(), Tempo::Note);
  return seconds;
}

/// Holds each summary's DetailLevel while the candidates are tried.
class LecturePlanner {
 public:
  LecturePlanner(std::span<const Survey> surveys, double seconds, Failures failures)
      : surveys_(surveys), budget_(seconds), failures_(failures) {
    for (const Survey& survey : surveys)
      runs_.push_back({Grouper(survey), std::vector(survey.summaries.size(), DetailLevel::Gap)});
  }

  LecturePlan plan(std::uint32_t repeats) {
    std::vector<Candidate> candidates{
        {Priority::ShortGaps}, {Priority::MediumGaps}, {Priority::LongGaps}};
    for (std::size_t run = 0; run < runs_.size(); ++run) {
      (surveys_[run].is_explained() ? add_explanation_candidates : add_candidates)(
          surveys_[run], run, repeats, candidates);
    }
    std::ranges::stable_sort(candidates, {}, [](const Candidate& candidate) {
      return std::pair(candidate.priority, candidate.times_seen);
    });
    choose_runs();
    std::size_t refusals = 0;
    const double budget = budget_;
    const bool is_explanation = std::ranges::any_of(surveys_, &Survey::is_explained);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      if (i > 0 && candidates[i].priority != candidates[i - 1].priority) refusals = 0;
      const Priority priority = candidates[i].priority;
      const bool is_repeat = priority == Priority::MediumGaps || priority >= Priority::Effect;
      budget_ = is_explanation && is_repeat ? budget * kShareForRepeats : budget;
      if (refusals < kMostRefusals) refusals = accept(candidates[i]) ? 0 : refusals + 1;
      is_cut_ = is_cut_ || (refusals > 0 && budget_ == budget);
    }
    budget_ = budget;
    for (RunDraft& run : runs_) include(run, budget_);
    LecturePlan plan{{}, total(), is_cut_};
    for (const RunDraft& run : runs_)
      plan.runs.push_back(run.is_shown ? std::optional(run.grouper.groups(run.details, max_moves_))
                                       : std::nullopt);
    return plan;
  }

 private:
  struct RunDraft {
    Grouper grouper;
    std::vector<DetailLevel> details;
    bool is_shown = false;
    double seconds = 0;
  };

  /// Chooses the runs to show, each still at its least detail. The last run is always shown, and so
  /// is a run with a Note. Other runs may fill up to half of the budget, which leaves the other
  /// half for detail. Runs that enter a new procedure or clause come first.
  void choose_runs() {
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      const bool has_note = std::ranges::any_of(
          surveys_[i].notes, [](const auto& entry) { return entry.second.are_first; });
      if (i + 1 == runs_.size() || has_note) include(runs_[i], HUGE_VAL);
    }
    choose_failures();
    for (const bool needs_new_step : {true, false}) {
      for (std::size_t i = 0; i < runs_.size(); ++i) {
        const auto is_new = [](const StepSummary& summary) {
          return summary.times_seen == 0 && summary.path != 0;
        };
        if (!needs_new_step || std::ranges::any_of(surveys_[i].summaries, is_new))
          include(runs_[i], budget_ / 2);
      }
    }
  }

  /// With Failures::AsTimeAllows, the first error is always shown, and a later error only if its
  /// message is new and its run fits.
  void choose_failures() {
    std::set<std::string_view> messages;
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      if (!surveys_[i].error) continue;
      const bool is_new = messages.insert(surveys_[i].error->text).second;
      if (failures_ == Failures::All || (is_new && messages.size() == 1)) {
        include(runs_[i], HUGE_VAL);
      } else if (is_new) {
        include(runs_[i], budget_);
      }
    }
  }

  /// Shows a run, unless the lecture would then be longer than `budget`.
  void include(RunDraft& run, double budget) {
    if (std::exchange(run.is_shown, true)) return;
    measure(run);
    if (total() <= budget) return;
    run.is_shown = false;
    run.seconds = 0;
    is_cut_ = true;
  }

  /// Applies a candidate if the lecture still fits, or gets no longer. Returns false on a refusal.
  bool accept(const Candidate& candidate) {
    if (candidate.summaries.empty())
      // Each priority doubles the limit, up to about the length of a full fast-forward.
      return try_max_moves(candidate.priority == Priority::ShortGaps    ? 2
                           : candidate.priority == Priority::MediumGaps ? 4
                                                                        : 8);
    RunDraft& run = runs_[candidate.run];
    if (!run.is_shown || std::ranges::all_of(candidate.summaries, [&](std::size_t i) {
          return run.details[i] >= candidate.detail;
        }))
      return true;
    const std::vector<DetailLevel> details = run.details;
    const double before = total();
    const double seconds = run.seconds;
    for (const std::size_t i : candidate.summaries)
      run.details[i] = std::max(run.details[i], candidate.detail);
    measure(run);
    if (candidate.priority <= Priority::Decisive || total() <= std::max(budget_, before))
      return true;
    run.details = details;
    run.seconds = seconds;
    return false;
  }

  bool try_max_moves(std::size_t max_moves) {
    const std::size_t before = std::exchange(max_moves_, max_moves);
    for (RunDraft& run : runs_) measure(run);
    if (total() <= budget_) return true;
    max_moves_ = before;
    for (RunDraft& run : runs_) measure(run);
    return false;
  }

  /// Estimates a run's seconds at its present detail. The constants are rough, since the
  /// LectureBuilder times the finished plan and corrects the budget.
  void measure(RunDraft& run) const {
    // Time to read the opening question and the closing answer, and to look at the value.
    constexpr double kQuestionAndAnswer = 7;
    // The opening is longer when it shows definitions.
    constexpr double kDefinitions = 3;
    // A little over timing.cpp's quick move, since a group's first move also has a longer hold.
    constexpr double kEstimatedQuickMove = 0.65;
    if (!run.is_shown) return;
    const Survey& survey = surveys_[static_cast<std::size_t>(&run - runs_.data())];
    run.seconds = kQuestionAndAnswer + (survey.definitions.empty() ? 0 : kDefinitions);
    for (const OpeningLine& line : survey.introduction) run.seconds += seconds_of({{line.caption}});
    if (&run == &runs_.back())
      run.seconds += seconds_of(survey.opening) + seconds_of(survey.closing);
    for (const CaptionGroup& group : run.grouper.groups(run.details, max_moves_)) {
      run.seconds += std::max(reading_time(group.letters, group.tempo),
                              kEstimatedQuickMove * static_cast<double>(group.ranges.size()));
      if (group.note_step != 0) run.seconds += seconds_of(survey.notes.at(group.note_step));
    }
  }

  double total() const {
    double seconds = 0;
    for (const RunDraft& run : runs_) seconds += run.seconds;
    return seconds;
  }

  std::span<const Survey> surveys_;
  double budget_;
  Failures failures_;
  std::vector<RunDraft> runs_;
  std::size_t max_moves_ = 0;
  bool is_cut_ = false;
};

}  // namespace

LecturePlan plan_lecture(std::span<const Survey> surveys, std::uint32_t repeats, double seconds,
                         Failures failures) {
  return LecturePlanner(surveys, seconds, failures).plan(repeats);
}

}  // namespace grasp
