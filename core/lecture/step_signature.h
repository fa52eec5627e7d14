#pragma once

#include <unordered_map>

#include "lecture/survey.h"
#include "stepper/step_policy.h"

namespace grasp {

/// What a reduction does, in just enough detail to say whether a viewer has seen the like before.
/// `(- 9 1)` and `(- 8 1)` have the same signature if both come from the same `(- n 1)`.
struct StepSignature {
  StepSummary::Action action = StepSummary::Action::Other;
  std::uint64_t key = 0;  ///< The same when the same code does the same thing.
  std::size_t letters = 0;
  bool is_library = false;  ///< The reduction is the work of a traversal such as `map`.
};

/// The signature of the rule that has just fired, while the redex is still in place. A step of the
/// library has the same signature wherever the library is called from.
StepSignature signature_of(const Machine& machine, const Treatment& treatment, bool within_library);

/// Whether the rule goes through a list, as `map` does. A lecture treats a traversal as a call.
bool is_traversal(const Treatment& treatment);

/// How often each signature has occurred so far, in all the runs of a film.
class SignatureCounts {
 public:
  /// Counts a signature, and returns how often the signature occurred before.
  std::uint32_t meet(const StepSignature& signature);

 private:
  std::unordered_map<std::uint64_t, std::uint32_t> counts_;
};

/// Works out the signature of a step of `--explain`. Such a step is many reductions, and is told
/// from others by every branch that the code in focus takes in it.
class ExplainedSignature {
 public:
  /// Call for each rule that fires.
  void add(const Machine& machine, const FocusPlan& plan);
  bool has_effect() const { return has_effect_; }
  /// `main` is the signature of the step's main reduction. `has_news` says that the step uses or
  /// gives the value of a shown call. A step with nothing else to tell is a filler.
  StepSignature signature(const StepSignature& main, bool has_news) const;

 private:
  std::uint64_t key_ = 0;
  bool decides_ = false;
  bool has_effect_ = false;
};

}  // namespace grasp
