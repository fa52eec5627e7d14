#pragma once

#include <unordered_map>

#include "lecture/survey.h"
#include "stepper/step_policy.h"

namespace grasp {

/// What a reduction does, as far as a viewer can tell it from another.
struct StepSignature {
  StepSummary::Act act = StepSummary::Act::Other;
  std::uint64_t key = 0;  ///< The same when the same code does the same thing.
  std::size_t letters = 0;
  bool is_library = false;  ///< It is the work of `map` or its like.
};

/// For a rule that has fired, while its redex is still in place. What the library does is the same
/// wherever it is called from.
StepSignature signature_of(const Machine& machine, const Treatment& treatment, bool within_library);

/// Whether the rule goes through a list, as `map` does. A lecture treats that as a call.
bool is_traversal(const Treatment& treatment);

/// How often the viewer has had the chance to see each thing.
class SignatureCounts {
 public:
  /// Counts an occasion, and says how many of its like came before.
  std::uint32_t meet(const StepSignature& signature);

 private:
  std::unordered_map<std::uint64_t, std::uint32_t> counts_;
};

}  // namespace grasp
