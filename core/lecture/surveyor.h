#pragma once

#include "lecture/explaining/introductions.h"
#include "lecture/note_matcher.h"
#include "lecture/step_signature.h"
#include "lecture/survey.h"
#include "trace/run_options.h"

namespace grasp {

/// The state that the survey of each run of a film passes on to the next survey.
struct FileSurveyState {
  std::uint32_t repeats;  ///< From `repeats_for`.
  SignatureCounts signature_counts;
  NoteMatcher notes;
  std::optional<Introductions> introductions;  ///< Made by the first run that is explained.
  std::size_t sought_calls = 0;                ///< The calls that `--from` has matched so far.
  /// `--from` has matched a call that `--primitive` makes one step.
  bool has_primitive_match = false;
};

/// How many times a lecture of this budget may show the same step before the step counts as
/// familiar.
std::uint32_t repeats_for(const LectureBudget& budget);

/// Runs an expression to its end, within the fuel, and counts the steps as the Merger would. No
/// whole state is read back. Throws SourceError for a bad Note or `--from`.
Survey survey_run(Interpreter& interpreter, const Code& code, Environment* env,
                  const RunOptions& options, FileSurveyState& file_state);

}  // namespace grasp
