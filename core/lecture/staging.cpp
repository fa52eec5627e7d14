#include "lecture/staging.h"

#include <fmt/format.h>

#include <cmath>

#include "lecture/planner.h"
#include "lecture/surveyor.h"
#include "stepper/recorder.h"
#include "trace/timing.h"

namespace grasp {
namespace {

/// A plan only guesses at the lengths of captions, so it is made again with the guess corrected.
constexpr int kMostTrials = 8;
constexpr int kTrialsForBetter = 3;
constexpr double kFullEnough = 0.94;

Direction told(Direction direction) {
  direction.is_told = true;
  return direction;
}

bool needs_survey(const Direction& direction, const Interpreter& interpreter) {
  return direction.lecture || !direction.from.empty() ||
         (!interpreter.notes().empty() && !direction.handout);
}

std::unique_ptr<MachineSource> plain_source(const Outset& outset, const Direction& direction) {
  return std::make_unique<Tracer>(*outset.interpreter, outset.code, outset.env, direction);
}

/// Starts to show the one expression of a rehearsal, and keeps its world alive meanwhile.
std::shared_ptr<StepSource> with_world(Outset outset, const Replayer::Show& show, ReplayMode mode) {
  struct Whole {
    Outset outset;
    std::unique_ptr<MachineSource> source;
  };
  const auto whole = std::make_shared<Whole>(Whole{std::move(outset)});
  whole->source = show(0, whole->outset, mode);
  return {whole, whole->source.get()};
}

Run::Replay replay_of(const Rehearsal& rehearsal, const Replayer::Show& show) {
  return [=](ReplayMode mode) { return with_world(rehearsal(), show, mode); };
}

/// Given how the expressions are shown, makes the replay of the expression of each index.
using Replays = std::function<std::function<Run::Replay(std::size_t)>(const Replayer::Show&)>;

/// Tells surveyed expressions.
class Stagehand {
 public:
  Stagehand(std::vector<Survey> surveys, Replays replays, const Direction& direction)
      : surveys_(std::make_shared<std::vector<Survey>>(std::move(surveys))),
        replays_(std::move(replays)),
        direction_(direction) {}

  StagedRuns stage(const Warn& warn) const {
    if (!direction_.lecture)
      return perform({std::vector(surveys_->size(), std::optional(std::vector<Episode>{}))});
    Trial trial = fit(Failures::All);
    if (trial.seconds > direction_.budget &&
        std::ranges::count_if(*surveys_, [](const Survey& one) { return one.error.has_value(); }) >
            1)
      trial = fit(Failures::AsTimeAllows);
    if (const std::size_t shown = trial.staged.runs.size(); shown < surveys_->size())
      warn({},
           fmt::format(
               "the lecture has time for only {} of the {} expressions; see --expr and --duration",
               shown, surveys_->size()));
    if (trial.seconds > direction_.budget)
      warn({},
           fmt::format("the lecture cannot be told in {:g} s without rushing, and takes {:.0f} s",
                       direction_.budget, std::ceil(trial.seconds)));
    return std::move(trial.staged);
  }

 private:
  struct Trial {
    StagedRuns staged;
    double seconds = 0;
  };

  /// The longest of the trials that keep to the budget, or else the least that can be told.
  Trial fit(Failures failures) const {
    const double budget = direction_.budget;
    Trial best;
    double allowed = budget;
    for (int trials = 1; trials <= kMostTrials; ++trials) {
      const Programme programme = plan_lecture(*surveys_, direction_, allowed, failures);
      Trial trial = measure(programme);
      const double seconds = trial.seconds;
      if (seconds <= budget && seconds > best.seconds) best = std::move(trial);
      const bool is_good =
          !programme.is_cut || best.seconds >= kFullEnough * budget || trials >= kTrialsForBetter;
      if (!best.staged.runs.empty() && is_good) return best;
      if (seconds > budget && programme.seconds > allowed) break;
      allowed = programme.seconds * budget / seconds * (1 - 0.01 * trials * trials);
    }
    return best.staged.runs.empty() ? measure(plan_lecture(*surveys_, direction_, 0, failures))
                                    : best;
  }

  Trial measure(const Programme& programme) const {
    Trial trial{perform(programme)};
    for (const RunPtr& run : trial.staged.runs) {
      const RunPtr filmed = run->views().environments ? run->as_written() : run;
      trial.seconds += times_of({&filmed, 1}, direction_.pace, 1,
                                direction_.is_narrated ? usual_speaking_time : SpeakingTime{})
                           .length();
    }
    return trial;
  }

  struct ShownRun {
    std::shared_ptr<const Itinerary> itinerary;
    Direction direction;
  };

  StagedRuns perform(const Programme& programme) const {
    StagedRuns staged;
    const auto shown = std::make_shared<std::map<std::size_t, ShownRun>>();
    for (std::size_t i = 0; i < surveys_->size(); ++i) {
      const Survey& survey = (*surveys_)[i];
      if (survey.error && !programme.runs[i]) staged.other_errors.push_back(*survey.error);
      if (survey.endless_check) staged.other_errors.push_back(*survey.endless_check);
      if (!programme.runs[i]) continue;
      Direction direction = told(direction_);
      direction.opens_film &= shown->empty();
      direction.closes_film &= i + 1 == surveys_->size();
      (*shown)[survey.index] = {
          std::make_shared<const Itinerary>(Itinerary{{surveys_, &survey}, *programme.runs[i]}),
          direction};
    }
    const auto replay_at = replays_([shown](std::size_t index, const Outset& outset,
                                            ReplayMode mode) -> std::unique_ptr<MachineSource> {
      const auto found = shown->find(index);
      if (found == shown->end()) return nullptr;
      const Direction direction = for_replay(found->second.direction, mode);
      if (mode == ReplayMode::ValueOnly) return plain_source(outset, direction);
      // A viewer meets each expression on its own, so its local names start from x_1.
      outset.interpreter->forget_fresh_names();
      return std::make_unique<Lecturer>(outset, found->second.itinerary, direction);
    });
    for (const auto& [index, run] : *shown) {
      const Run::Replay replay = replay_at(index);
      staged.runs.push_back(
          std::make_shared<const Run>(*replay(ReplayMode::Same), run.direction, replay));
    }
    return staged;
  }

  std::shared_ptr<std::vector<Survey>> surveys_;
  Replays replays_;
  const Direction& direction_;
};

[[noreturn]] void fail_to_find(const Direction& direction, const Course& course) {
  throw SourceError(
      {}, course.has_sealed_match
              ? fmt::format("--from cannot show {}: --primitive makes that call a single step",
                            direction.from)
              : fmt::format("--from finds no call {} in the run", direction.from));
}

/// A file that has been run once, with no state read back.
struct SurveyedFile {
  std::vector<Survey> surveys;  ///< Of the expressions that may be shown.
  std::shared_ptr<StepCounts> counts = std::make_shared<StepCounts>();
  std::string postscript;
};

SurveyedFile survey_file(Session& session, const Code* form, const Direction& direction,
                         const Warn& warn) {
  SurveyedFile file;
  Course course;
  Interpreter& interpreter = session.interpreter();
  for (; form != nullptr; form = session.next_expression()) {
    session.take_definition_output();  // The replay prints it.
    Survey survey = survey_run(interpreter, *form, interpreter.top_level(), direction, course);
    survey.index = file.counts->size();
    file.counts->push_back(survey.machine_steps);
    if (survey.is_found) {
      file.surveys.push_back(std::move(survey));
    } else if (survey.error) {
      warn(survey.error->place, survey.error->text + " (in a form that --from does not show)");
    }
  }
  if (file.surveys.empty()) fail_to_find(direction, course);
  for (Survey& survey : file.surveys) survey.idle_notes = course.notebook.idle();
  file.postscript = session.take_definition_output();
  return file;
}

}  // namespace

StagedRuns stage_runs(const Program& program, const Direction& direction, const Warn& warn) {
  std::optional<Recorder> recorder(std::in_place, program, warn);
  const Code* form = recorder->next_form(direction);
  if (!needs_survey(direction, recorder->session().interpreter()))
    return {record_runs(*recorder, form, direction), {}, recorder->take_postscript()};
  SurveyedFile file = survey_file(recorder->session(), form, direction, warn);
  recorder.reset();  // Its data would count against the memory of the replays.
  const Replays replays = [&](const Replayer::Show& show) {
    const auto replayer = std::make_shared<Replayer>(program, told(direction), file.counts, show);
    return [replayer](std::size_t index) { return replayer->replay_of(index); };
  };
  StagedRuns staged = Stagehand(std::move(file.surveys), replays, direction).stage(warn);
  staged.postscript = std::move(file.postscript);
  return staged;
}

RunPtr stage_run(const Rehearsal& rehearsal, const Direction& direction, const Warn& warn) {
  Outset outset = rehearsal();
  if (!needs_survey(direction, *outset.interpreter)) {
    const Replayer::Show show = [=](std::size_t /*index*/, const Outset& start, ReplayMode mode) {
      return plain_source(start, for_replay(direction, mode));
    };
    return std::make_shared<const Run>(*with_world(std::move(outset), show, ReplayMode::Same),
                                       direction, replay_of(rehearsal, show));
  }
  Course course;
  std::vector<Survey> surveys{
      survey_run(*outset.interpreter, *outset.code, outset.env, direction, course)};
  if (!surveys[0].is_found) fail_to_find(direction, course);
  const Replays replays = [&](const Replayer::Show& show) {
    return [&rehearsal, show](std::size_t /*index*/) { return replay_of(rehearsal, show); };
  };
  return Stagehand(std::move(surveys), replays, direction).stage(warn).runs[0];
}

}  // namespace grasp
