#pragma once

#include <functional>
#include <span>

#include "lecture/plan_player.h"
#include "program/session.h"

namespace grasp {

/// Makes the StartState of one expression, in a new interpreter each time.
using StartStateMaker = std::function<StartState()>;

/// The runs of a file, and what its film does not show.
struct FileRuns {
  std::vector<RunPtr> runs;
  /// Errors that no shown run ends in: the errors of expressions that a lecture has no time for,
  /// and checks that never end.
  std::vector<Ending> other_errors;
  std::string postscript;  ///< What definitions printed after the last expression.
};

/// Makes a run for each expression that the program shows, as the options and the program's Notes
/// ask. A lecture leaves out the expressions that it has no time for, with a warning. Throws
/// SourceError.
FileRuns build_runs(const Program& program, const RunOptions& options, const LectureBudget& budget,
                    const Warn& warn);

/// Like `build_runs`, for a single expression.
RunPtr build_run(const StartStateMaker& make_start_state, const RunOptions& options,
                 const LectureBudget& budget, FilmPosition position, const Warn& warn);

}  // namespace grasp
