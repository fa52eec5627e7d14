#include "lecture/planner.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "lecture/surveyor.h"
#include "trace/phrasing.h"
#include "trace/timing.h"

namespace grasp {
namespace {

/// What a lecture spends its time on, the most pressing first.
enum class Want : std::uint8_t {
  Note,    ///< A note's first call. It is granted whatever it costs.
  Ends,    ///< The first step and the last.
  Branch,  ///< The first entry of a procedure or a clause.
  SomePatience,
  Reason,  ///< The first time of a test or an effect, and the turn of a recursion.
  Detail,  ///< The first time of anything else.
  Finish,  ///< The last few steps.
  RepeatedNote,
  MorePatience,
  SecondTime,
  Effect,
  AllPatience,
};

/// Stints that are to have a grade. With none, it is a wish for more patience.
struct Wish {
  Want want;
  std::size_t run = 0;
  std::vector<std::size_t> stints;
  Grade grade = Grade::Full;
  std::uint32_t met = 0;
};

constexpr std::size_t kLastSteps = 3;
/// A clause is shown with the call that reaches it, unless that was longer ago.
constexpr std::size_t kStepsRemembered = 60;
/// After so many wishes in a row that do not fit, the others of their kind are not tried.
constexpr std::size_t kMostRefusals = 12;

void add_first_time(const std::vector<Stint>& stints, std::size_t i, Wish wish,
                    std::vector<Wish>& wishes) {
  using enum Stint::Act;
  const Stint& stint = stints[i];
  const bool is_turn = i > 0 && stints[i - 1].returns();
  const bool decides = stint.act == Choice || stint.act == Drop || stint.act == Test;
  wish.want = stint.is_library                              ? Want::Detail
              : stint.starts_round() || stint.act == Choice ? Want::Branch
              : decides || stint.act == Effect || is_turn   ? Want::Reason
                                                            : Want::Detail;
  if (decides && i > 0 && stints[i - 1].act == Test && stints[i - 1].depth > stint.depth)
    wish.stints.push_back(i - 1);
  if (stint.act == Choice && !stint.is_library) {
    const std::size_t call = stint_at(stints, stint.owner);
    if (stint.owner + kStepsRemembered > stint.stride.number &&
        stints[call].stride.number == stint.owner)
      wish.stints.push_back(call);
  }
  wishes.push_back(std::move(wish));
}

/// The second time, each stretch between calls and returns is gone through briskly. A call that
/// makes no other is told well enough in one move.
void add_second_times(const std::vector<Stint>& stints, std::size_t run, std::uint32_t repeats,
                      std::vector<Wish>& wishes) {
  for (std::size_t first = 0, end = 1; first < stints.size(); first = end++) {
    if (stints[first].form != Stint::Form::Step) continue;
    while (end < stints.size() && stints[end].form == Stint::Form::Step &&
           !stints[end].starts_round() && !stints[end - 1].returns())
      ++end;
    const auto leg = std::span(stints).subspan(first, end - first);
    const std::uint32_t met = std::ranges::min(leg, {}, &Stint::met).met;
    const bool is_leaf = leg.front().act == Stint::Act::Call && leg.back().returns();
    if (met >= repeats || is_leaf || leg.back().is_library) continue;
    Wish& wish = wishes.emplace_back(
        Wish{Want::SecondTime, run, std::vector<std::size_t>(leg.size()), Grade::Brisk, met});
    std::iota(wish.stints.begin(), wish.stints.end(), first);
  }
}

void add_wishes(const Survey& survey, std::size_t run, std::uint32_t repeats,
                std::vector<Wish>& wishes) {
  const std::vector<Stint>& stints = survey.stints;
  for (std::size_t i = 0; i < stints.size(); ++i) {
    const Stint& stint = stints[i];
    const auto wish = [&](Want want) { wishes.push_back({want, run, {i}}); };
    if (stint.form == Stint::Form::Blur) continue;
    const bool has_end = survey.end != Survey::End::Endless && stint.act != Stint::Act::Filler;
    if (i == 0 || (has_end && i + 1 == stints.size())) wish(Want::Ends);
    if (has_end && i + kLastSteps >= stints.size()) wish(Want::Finish);
    if (!stint.is_kept) continue;
    if (stint.has_remarks)
      wish(survey.remarks.at(stint.stride.number).are_first ? Want::Note : Want::RepeatedNote);
    if (stint.met == 0) add_first_time(stints, i, {.run = run, .stints = {i}}, wishes);
    if (stint.act == Stint::Act::Effect) wishes.push_back({Want::Effect, run, {i}, Grade::Brisk});
  }
  add_second_times(stints, run, repeats, wishes);
}

double seconds_of(const Remarks& remarks) {
  double seconds = 0;
  for (const Caption& caption : remarks.captions)
    seconds += reading_time(plain_text(caption).size(), Tempo::Note);
  return seconds;
}

/// Holds the grades while wishes are tried.
class LecturePlanner {
 public:
  LecturePlanner(std::span<const Survey> surveys, double seconds, Failures failures)
      : surveys_(surveys), budget_(seconds), failures_(failures) {
    for (const Survey& survey : surveys)
      runs_.push_back({Editor(survey), std::vector(survey.stints.size(), Grade::Gap)});
  }

  Programme plan(std::uint32_t repeats) {
    std::vector<Wish> wishes{{Want::SomePatience}, {Want::MorePatience}, {Want::AllPatience}};
    for (std::size_t run = 0; run < runs_.size(); ++run)
      add_wishes(surveys_[run], run, repeats, wishes);
    std::ranges::stable_sort(wishes, {},
                             [](const Wish& wish) { return std::pair(wish.want, wish.met); });
    choose_runs();
    std::size_t refusals = 0;
    for (std::size_t i = 0; i < wishes.size(); ++i) {
      if (i > 0 && wishes[i].want != wishes[i - 1].want) refusals = 0;
      if (refusals < kMostRefusals) refusals = grant(wishes[i]) ? 0 : refusals + 1;
      is_cut_ = is_cut_ || refusals > 0;
    }
    for (RunPlan& run : runs_) include(run, budget_);
    Programme programme{{}, total(), is_cut_};
    for (const RunPlan& run : runs_)
      programme.runs.push_back(
          run.is_shown ? std::optional(run.editor.episodes(run.grades, patience_)) : std::nullopt);
    return programme;
  }

 private:
  struct RunPlan {
    Editor editor;
    std::vector<Grade> grades;
    bool is_shown = false;
    double seconds = 0;
  };

  /// Expressions get up to half of the time, those with something new first. The last is always
  /// shown, and so is one that has a note.
  void choose_runs() {
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      const bool has_note = std::ranges::any_of(
          surveys_[i].remarks, [](const auto& entry) { return entry.second.are_first; });
      if (i + 1 == runs_.size() || has_note) include(runs_[i], HUGE_VAL);
    }
    choose_failures();
    for (const bool needs_news : {true, false}) {
      for (std::size_t i = 0; i < runs_.size(); ++i) {
        const auto is_news = [](const Stint& stint) { return stint.met == 0 && stint.path != 0; };
        if (!needs_news || std::ranges::any_of(surveys_[i].stints, is_news))
          include(runs_[i], budget_ / 2);
      }
    }
  }

  /// When time is short, the first error is shown, and then those with a new message as they fit.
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

  void include(RunPlan& run, double budget) {
    if (std::exchange(run.is_shown, true)) return;
    measure(run);
    if (total() <= budget) return;
    run.is_shown = false;
    run.seconds = 0;
    is_cut_ = true;
  }

  bool grant(const Wish& wish) {
    if (wish.stints.empty())
      return try_patience(wish.want == Want::SomePatience   ? 2
                          : wish.want == Want::MorePatience ? 4
                                                            : 8);
    RunPlan& run = runs_[wish.run];
    if (!run.is_shown || std::ranges::all_of(wish.stints, [&](std::size_t i) {
          return run.grades[i] >= wish.grade;
        }))
      return true;
    const std::vector<Grade> grades = run.grades;
    const double before = total();
    const double seconds = run.seconds;
    for (const std::size_t i : wish.stints) run.grades[i] = std::max(run.grades[i], wish.grade);
    measure(run);
    if (wish.want == Want::Note || total() <= std::max(budget_, before)) return true;
    run.grades = grades;
    run.seconds = seconds;
    return false;
  }

  bool try_patience(std::size_t patience) {
    const std::size_t before = std::exchange(patience_, patience);
    for (RunPlan& run : runs_) measure(run);
    if (total() <= budget_) return true;
    patience_ = before;
    for (RunPlan& run : runs_) measure(run);
    return false;
  }

  void measure(RunPlan& run) const {
    constexpr double kQuestionAndAnswer = 7;
    constexpr double kDefinitions = 3;
    constexpr double kQuickMove = 0.65;
    if (!run.is_shown) return;
    const Survey& survey = surveys_[static_cast<std::size_t>(&run - runs_.data())];
    run.seconds = kQuestionAndAnswer + (survey.definitions.empty() ? 0 : kDefinitions);
    if (&run == &runs_.back())
      run.seconds += seconds_of(survey.opening) + seconds_of(survey.closing);
    for (const Episode& episode : run.editor.episodes(run.grades, patience_)) {
      run.seconds += std::max(reading_time(episode.letters, episode.tempo),
                              kQuickMove * static_cast<double>(episode.strides.size()));
      if (episode.noted != 0) run.seconds += seconds_of(survey.remarks.at(episode.noted));
    }
  }

  double total() const {
    double seconds = 0;
    for (const RunPlan& run : runs_) seconds += run.seconds;
    return seconds;
  }

  std::span<const Survey> surveys_;
  double budget_;
  Failures failures_;
  std::vector<RunPlan> runs_;
  std::size_t patience_ = 0;
  bool is_cut_ = false;
};

}  // namespace

Programme plan_lecture(std::span<const Survey> surveys, const Direction& direction, double seconds,
                       Failures failures) {
  return LecturePlanner(surveys, seconds, failures).plan(repeats_for(direction));
}

}  // namespace grasp
