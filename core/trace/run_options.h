#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trace/builtin_drawings.h"
#include "trace/focus_plan.h"
#include "trace/pace.h"
#include "trace/views.h"

namespace grasp {

/// Which steps of a run are shown.
struct StepChoice {
  static constexpr std::size_t kDefaultLimit = 200;

  /// A lecture has a limit only if the user gives one. Any other run falls back on kDefaultLimit.
  std::optional<std::size_t> max_steps;
  std::vector<std::string> primitives;  ///< Procedures whose calls are one step.
  std::vector<std::string> step_into;   ///< Library procedures whose calls are shown step by step.
  std::vector<std::string> skip;  ///< Rules, and groups of rules, that merge into a neighbour.
  bool only_calls = false;
  std::size_t first = 0;        ///< The step that the film starts on.
  std::size_t last = SIZE_MAX;  ///< The step that the film stops on.
  bool finish = false;          ///< One more step goes from the last shown state to the value.
  std::string from;             ///< A call, which is shown until it returns.
  /// The procedures that are stepped, or "auto". If there are any, other calls are one step.
  std::vector<std::string> focus;
  /// What `focus` comes to in one run. The run must have been profiled, so the options leave it
  /// null.
  std::shared_ptr<const FocusPlan> focus_plan;

  bool explains() const { return focus_plan && focus_plan->explains; }
  std::size_t limit() const { return max_steps.value_or(kDefaultLimit); }
};

/// What is drawn of a run besides its steps.
struct PictureChoice {
  Views views;
  BuiltinDrawings draw;
  bool handout = false;      ///< The diagrams are shown alone, finished and whole.
  bool draws_values = true;  ///< False if every output is text, which has no use for drawings.
};

/// The options that the command line sets for every run, and that a `Stepper` sets for its own.
/// run_option_table.cpp has a row for each option.
struct RunOptions {
  StepChoice steps;
  PictureChoice pictures;
  bool lecture = false;
  bool explain = false;  ///< The lecture is on the algorithm, and not on the evaluator.
  std::optional<bool> normal_order;
};

/// How long a lecture may be, and what decides how long a plan for it takes.
struct LectureBudget {
  double seconds = 120;
  Pace pace;
  bool is_narrated = false;  ///< Each caption stays up until its line has been spoken.
};

/// What the outputs of a job, taken together, have a use for.
struct OutputNeeds {
  bool has_pictures = true;
  bool is_timed = false;  ///< Some output has a running time: a video has one, and a PDF has none.
};

/// All that a job says about its runs. Nothing changes it once the options have been read.
struct FilmOptions {
  RunOptions run;  ///< As given, since a `Stepper` may yet override some of them.
  LectureBudget budget;
  OutputNeeds outputs;
};

/// A run's place in its film. The film's first run shows the Notes for 'start, and its last run the
/// Notes for 'end.
struct FilmPosition {
  bool is_first = true;
  bool is_last = true;
};

/// Adds what the given options imply. A handout shows the finished run, unless a range says where
/// to stop, and has some diagram. A lecture chooses its own views and drawings, unless the user has
/// named some.
RunOptions with_implications(RunOptions options, const OutputNeeds& outputs = {});

}  // namespace grasp
