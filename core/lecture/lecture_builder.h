#pragma once

#include <functional>
#include <span>

#include "lecture/plan_player.h"
#include "program/session.h"

namespace grasp {

/// Gives the outset of one expression, in a new world each time.
using StartStateMaker = std::function<StartState()>;

/// The runs of a file, and what its film does not show.
struct FileRuns {
  std::vector<RunPtr> runs;
  /// Errors that are the ending of no run: those of expressions that a lecture has no time for, and
  /// checks that never end.
  std::vector<Ending> other_errors;
  std::string postscript;  ///< What definitions printed after the last expression.
};

/// A run for each expression that the program shows, as the options and its notes ask. A lecture
/// leaves some out if there is no time for them, and says so. Throws SourceError.
FileRuns build_runs(const Program& program, const RunOptions& options, const LectureBudget& budget,
                    const Warn& warn);

/// The same for one expression.
RunPtr build_run(const StartStateMaker& make_start_state, const RunOptions& options,
                 const LectureBudget& budget, FilmPosition position, const Warn& warn);

}  // namespace grasp
