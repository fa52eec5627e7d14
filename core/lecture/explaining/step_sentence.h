#pragma once

#include <string>

#include "trace/step_events.h"

namespace grasp {

/// What the caption of a step needs to know of the film so far.
struct SentenceContext {
  std::string last_procedure;  ///< The procedure that the last caption was about.
  bool is_first_time = false;  ///< The step's code takes its branches for the first time.
};

/// A comment that is longer than this gets a caption of its own.
constexpr std::size_t kLongestInlineComment = 44;

/// The caption of a step that makes at most one call or round. It has up to three parts: where the
/// step is, why it goes the way that it does, and what comes of that.
///
///     In slope, e is 2, so (constant? e) holds: a constant does not change; slope gives 0
///
/// The caption is empty if the step has nothing to tell.
Caption step_sentence(const StepEvents& events, const std::string& output,
                      const SentenceContext& context);

/// "n = 3 and total = 6", without the parameters that never change.
Caption changing_bindings(const std::vector<NamedValue>& values);
/// "v is now #(1 2)" for each change, and "it prints ..." for the output.
std::vector<Caption> effects_of(const std::vector<NamedValue>& changes, const std::string& output);
/// The parts in a row, with semicolons between them.
Caption in_sequence(const std::vector<Caption>& parts);

}  // namespace grasp
