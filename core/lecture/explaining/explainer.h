#pragma once

#include <set>
#include <span>

#include "lecture/caption_groups.h"
#include "lecture/explaining/step_sentence.h"

namespace grasp {

/// What is said of one CaptionGroup.
struct Explanation {
  std::vector<Caption> before;  ///< Captions that each need a pause before the moves.
  Caption caption;              ///< Empty if the events give nothing to say.
};

/// Words the groups of one run of `--explain`, in order.
class Explainer {
 public:
  /// Every move must have its StepEvents.
  Explanation explain(const CaptionGroup& group, std::span<const Step> moves);

 private:
  std::string last_procedure_;
  std::set<std::string> said_comments_;
};

/// Readies a caption for `--explain`. It starts with a capital unless it starts with code, it draws
/// only images, and the voice describes any value that is too long to read out.
Caption as_explanation(Caption caption);

/// The caption of the ending of a run that reaches its value. `start` and `last` are the run's
/// first and last terms.
Caption explained_answer(const Ending& ending, const Term& start, const Term& last);

}  // namespace grasp
