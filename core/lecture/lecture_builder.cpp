#include "lecture/lecture_builder.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lecture/explaining/focus_choice.h"
#include "lecture/explaining/variables_model.h"
#include "lecture/planner.h"
#include "lecture/surveyor.h"
#include "stepper/recorder.h"
#include "trace/timing.h"

namespace grasp {
namespace {

// The planner only guesses at the lengths of captions. So a plan is played and timed, and is then
// made again for a budget that allows for the error.

/// Each trial replays the runs, so trials are few. The last one aims at only half of the budget.
constexpr int kMostTrials = 8;
/// Once some plan fits, only this many trials in all are spent on filling the budget better.
constexpr int kTrialsForBetter = 3;
/// A lecture that uses this share of its budget has room for only a few more captions.
constexpr double kFullEnough = 0.94;

/// The share of the corrected budget that the trial after trial number `trial` aims at. The margin
/// grows from 1% for the second trial to 49% for the last, so that early trials aim high and late
/// ones are likely to fit.
double share_for_trial(int trial) { return 1 - 0.01 * trial * trial; }

bool needs_survey(const RunOptions& options, const Interpreter& interpreter) {
  return options.lecture || !options.steps.from.empty() || !options.steps.focus.empty() ||
         (!interpreter.annotations().notes().empty() && !options.pictures.handout);
}

using FocusPlans = std::vector<std::shared_ptr<FocusPlan>>;

std::shared_ptr<FocusPlan> focus_of(Interpreter& interpreter, const Code& code, Environment* env,
                                    const RunOptions& options) {
  apply_trace_settings({.steps = options.steps, .is_surveyed = true}, interpreter);
  return std::make_shared<FocusPlan>(
      choose_focus(profile_run(interpreter, code, env), options, interpreter));
}

/// A plan for each expression, from a run of the whole file. There are none if no focus is asked
/// for.
FocusPlans focus_of_file(const Program& program, const RunOptions& options) {
  if (options.steps.focus.empty()) return {};
  FocusPlans plans;
  Session session(program, ignore_warning);
  while (const Code* form = session.next_expression())
    plans.push_back(
        focus_of(session.interpreter(), *form, session.interpreter().top_level(), options));
  // A film keeps one model from start to end.
  const bool shows_variables = std::ranges::any_of(
      plans, [](const auto& plan) { return plan->explains && plan->shows_variables; });
  for (const auto& plan : plans) plan->shows_variables = shows_variables;
  return plans;
}

RunOptions with_focus(RunOptions options, std::shared_ptr<const FocusPlan> plan) {
  options.steps.focus_plan = std::move(plan);
  return options;
}

std::unique_ptr<MachineSource> planned_source(const StartState& start,
                                              const std::shared_ptr<const RunPlan>& plan,
                                              ReplayMode mode) {
  auto player = std::make_unique<PlanPlayer>(start, plan, mode);
  const StepChoice& steps = plan->options.steps;
  // The environment model has a way of its own to show variables.
  if (!steps.explains() || !steps.focus_plan->shows_variables ||
      plan->options.pictures.views.environments)
    return player;
  return std::make_unique<VariablesModel>(std::move(player));
}

std::unique_ptr<MachineSource> plain_source(const StartState& start,
                                            const TraceSettings& settings) {
  return std::make_unique<Tracer>(*start.interpreter, start.code, start.env, settings);
}

/// Starts to show the expression of `start_state`. The result keeps the interpreter alive.
std::shared_ptr<StepSource> with_interpreter(StartState start_state, const Replayer::Show& show,
                                             ReplayMode mode) {
  struct Whole {
    StartState start_state;
    std::unique_ptr<MachineSource> source;
  };
  const auto whole = std::make_shared<Whole>(Whole{std::move(start_state)});
  whole->source = show(0, whole->start_state, mode);
  return {whole, whole->source.get()};
}

Run::Replay replay_of(const StartStateMaker& make_start_state, const Replayer::Show& show) {
  return [=](ReplayMode mode) { return with_interpreter(make_start_state(), show, mode); };
}

/// Takes the function that shows an expression, and returns a function from an expression's index
/// to its replay.
using Replays = std::function<std::function<Run::Replay(std::size_t)>(const Replayer::Show&)>;

/// Makes the Runs of surveyed expressions. For a lecture, the builder tries plans until one fits
/// the budget.
class LectureBuilder {
 public:
  LectureBuilder(std::vector<Survey> surveys, Replays replays, const RunOptions& options,
                 const LectureBudget& budget, FilmPosition position)
      : surveys_(std::make_shared<std::vector<Survey>>(std::move(surveys))),
        replays_(std::move(replays)),
        options_(options),
        budget_(budget),
        position_(position) {}

  FileRuns build(const Warn& warn) const {
    if (!options_.lecture)
      return replay_plan(
          {std::vector(surveys_->size(), std::optional(std::vector<CaptionGroup>{}))});
    Trial trial = fit(Failures::All);
    if (trial.seconds > budget_.seconds && std::ranges::count_if(*surveys_, [](const Survey& one) {
                                             return one.error.has_value();
                                           }) > 1)
      trial = fit(Failures::AsTimeAllows);
    if (const std::size_t shown = trial.built.runs.size(); shown < surveys_->size())
      warn({},
           fmt::format(
               "the lecture has time for only {} of the {} expressions; see --expr and --duration",
               shown, surveys_->size()));
    if (trial.seconds > budget_.seconds)
      warn({},
           fmt::format("the lecture cannot be told in {:g} s without rushing, and takes {:.0f} s",
                       budget_.seconds, std::ceil(trial.seconds)));
    return std::move(trial.built);
  }

 private:
  struct Trial {
    FileRuns built;
    double seconds = 0;
  };

  /// The longest trial that keeps to the budget, or else the shortest lecture possible.
  Trial fit(Failures failures) const {
    const double budget = budget_.seconds;
    Trial best;
    double allowed = budget;
    for (int trials = 1; trials <= kMostTrials; ++trials) {
      const LecturePlan plan = plan_lecture(*surveys_, repeats_for(budget_), allowed, failures);
      Trial trial = measure(plan);
      const double seconds = trial.seconds;
      if (seconds <= budget && seconds > best.seconds) best = std::move(trial);
      const bool is_good =
          !plan.is_cut || best.seconds >= kFullEnough * budget || trials >= kTrialsForBetter;
      if (!best.built.runs.empty() && is_good) return best;
      if (seconds > budget && plan.seconds > allowed) break;
      allowed = plan.seconds * budget / seconds * share_for_trial(trials);
    }
    return best.built.runs.empty()
               ? measure(plan_lecture(*surveys_, repeats_for(budget_), 0, failures))
               : best;
  }

  Trial measure(const LecturePlan& plan) const {
    Trial trial{replay_plan(plan)};
    for (const RunPtr& run : trial.built.runs) {
      const RunPtr filmed = run->views().environments ? run->as_written() : run;
      trial.seconds += times_of({&filmed, 1}, budget_.pace, 1,
                                budget_.is_narrated ? usual_speaking_time : SpeakingTime{})
                           .length();
    }
    return trial;
  }

  FileRuns replay_plan(const LecturePlan& plan) const {
    FileRuns built;
    const auto shown = std::make_shared<std::map<std::size_t, std::shared_ptr<const RunPlan>>>();
    for (std::size_t i = 0; i < surveys_->size(); ++i) {
      const Survey& survey = (*surveys_)[i];
      if (survey.error && !plan.runs[i]) built.other_errors.push_back(*survey.error);
      if (survey.endless_check) built.other_errors.push_back(*survey.endless_check);
      if (!plan.runs[i]) continue;
      const FilmPosition position{position_.is_first && shown->empty(),
                                  position_.is_last && i + 1 == surveys_->size()};
      (*shown)[survey.index] = std::make_shared<const RunPlan>(RunPlan{
          {surveys_, &survey}, *plan.runs[i], with_focus(options_, survey.focus_plan), position});
    }
    const auto replay_at = replays_([shown](std::size_t index, const StartState& start_state,
                                            ReplayMode mode) -> std::unique_ptr<MachineSource> {
      const auto found = shown->find(index);
      if (found == shown->end()) return nullptr;
      if (mode == ReplayMode::ValueOnly)
        return plain_source(start_state, trace_settings(found->second->options, mode, true));
      // A viewer meets each expression on its own, so renamed variables start again from x_1.
      start_state.interpreter->display().names.clear();
      return planned_source(start_state, found->second, mode);
    });
    for (const auto& [index, run] : *shown) {
      const Run::Replay replay = replay_at(index);
      built.runs.push_back(
          std::make_shared<const Run>(*replay(ReplayMode::Same), run->options, replay));
    }
    return built;
  }

  std::shared_ptr<std::vector<Survey>> surveys_;
  Replays replays_;
  const RunOptions& options_;
  const LectureBudget& budget_;
  FilmPosition position_;
};

[[noreturn]] void fail_to_find(const std::string& from, const FileSurveyState& file_state) {
  throw SourceError(
      {},
      file_state.has_primitive_match
          ? fmt::format("--from cannot show {}: --primitive makes that call a single step", from)
          : fmt::format("--from finds no call {} in the run", from));
}

/// A file that has been run once, with no state read back.
struct SurveyedFile {
  std::vector<Survey> surveys;  ///< One for each expression that may be shown.
  std::shared_ptr<StepCounts> counts = std::make_shared<StepCounts>();
  std::string postscript;
};

SurveyedFile survey_file(Session& session, const Code* form, const RunOptions& options,
                         const LectureBudget& budget, const FocusPlans& plans, const Warn& warn) {
  SurveyedFile file;
  FileSurveyState file_state{repeats_for(budget)};
  Interpreter& interpreter = session.interpreter();
  for (; form != nullptr; form = session.next_expression()) {
    session.take_definition_output();  // The replay prints this output.
    const std::size_t index = file.counts->size();
    const RunOptions own = with_focus(options, index < plans.size() ? plans[index] : nullptr);
    Survey survey = survey_run(interpreter, *form, interpreter.top_level(), own, file_state);
    survey.index = index;
    file.counts->push_back(survey.machine_steps);
    if (survey.is_found) {
      file.surveys.push_back(std::move(survey));
    } else if (survey.error) {
      warn(survey.error->place, survey.error->text + " (in a form that --from does not show)");
    }
  }
  if (file.surveys.empty()) fail_to_find(options.steps.from, file_state);
  for (Survey& survey : file.surveys) survey.unused_notes = file_state.notes.unused();
  file.postscript = session.take_definition_output();
  return file;
}

}  // namespace

FileRuns build_runs(const Program& program, const RunOptions& options, const LectureBudget& budget,
                    const Warn& warn) {
  std::optional<Recorder> recorder(std::in_place, program, warn);
  const Code* form = recorder->next_form(options.steps);
  if (!needs_survey(options, recorder->session().interpreter()))
    return {record_runs(*recorder, form, options), {}, recorder->take_postscript()};
  SurveyedFile file = survey_file(recorder->session(), form, options, budget,
                                  focus_of_file(program, options), warn);
  recorder.reset();  // The first session's data would count against the replays' memory limit.
  const Replays replays = [&](const Replayer::Show& show) {
    const auto replayer = std::make_shared<Replayer>(
        program, trace_settings(options, ReplayMode::Same, true), file.counts, show);
    return [replayer](std::size_t index) { return replayer->replay_of(index); };
  };
  FileRuns built =
      LectureBuilder(std::move(file.surveys), replays, options, budget, {}).build(warn);
  built.postscript = std::move(file.postscript);
  return built;
}

RunPtr build_run(const StartStateMaker& make_start_state, const RunOptions& options,
                 const LectureBudget& budget, FilmPosition position, const Warn& warn) {
  StartState start_state = make_start_state();
  if (!needs_survey(options, *start_state.interpreter)) {
    const Replayer::Show show = [=](std::size_t /*index*/, const StartState& start,
                                    ReplayMode mode) {
      return plain_source(start, trace_settings(options, mode));
    };
    return std::make_shared<const Run>(
        *with_interpreter(std::move(start_state), show, ReplayMode::Same), options,
        replay_of(make_start_state, show));
  }
  std::shared_ptr<const FocusPlan> plan;
  if (!options.steps.focus.empty()) {
    const StartState start = make_start_state();
    plan = focus_of(*start.interpreter, *start.code, start.env, options);
  }
  FileSurveyState file_state{repeats_for(budget)};
  std::vector<Survey> surveys{survey_run(*start_state.interpreter, *start_state.code,
                                         start_state.env, with_focus(options, plan), file_state)};
  if (!surveys[0].is_found) fail_to_find(options.steps.from, file_state);
  const Replays replays = [&](const Replayer::Show& show) {
    return [&make_start_state, show](std::size_t /*index*/) {
      return replay_of(make_start_state, show);
    };
  };
  return LectureBuilder(std::move(surveys), replays, options, budget, position).build(warn).runs[0];
}

}  // namespace grasp
