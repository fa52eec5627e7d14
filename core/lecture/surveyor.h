#pragma once

#include "lecture/note_matcher.h"
#include "lecture/step_signature.h"
#include "lecture/survey.h"
#include "trace/run_options.h"

namespace grasp {

/// What the surveys of one film's runs carry from each to the next.
struct FileSurveyState {
  std::uint32_t repeats;  ///< From `repeats_for`.
  SignatureCounts signature_counts;
  NoteMatcher notes;
  std::size_t sought_calls = 0;      ///< That `--from` has matched so far.
  bool has_primitive_match = false;  ///< It has matched a call that `--primitive` makes one step.
};

/// How often a lecture of this budget may show the same thing before it merges it.
std::uint32_t repeats_for(const LectureBudget& budget);

/// Runs an expression to its end, within the fuel, and counts its steps as the Merger would. No
/// state is read back. Throws SourceError for a bad Note or `--from`.
Survey survey_run(Interpreter& interpreter, const Code& code, Environment* env,
                  const RunOptions& options, FileSurveyState& file_state);

}  // namespace grasp
