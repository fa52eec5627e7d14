#pragma once

#include <set>
#include <string>
#include <vector>

#include "eval/machine.h"
#include "stepper/trace_settings.h"

namespace grasp {

/// How the machine's next redex is to appear.
struct Treatment {
  Rule rule;
  bool opaque = false;   ///< A call that runs to its value in one step.
  bool hidden = false;   ///< The reduction merges into a neighbouring step.
  bool resumes = false;  ///< Under `--explain`, the reduction uses the value of a shown call.
};

/// Whether a reduction that began at `depth` needs more of the machine's steps, as an opaque call
/// does. Call the machine's `watch_returns` before the reduction.
bool is_under_way(const Machine& machine, const Treatment& treatment, std::size_t depth);

/// Applies the settings that change how the interpreter's rules behave, such as `--step-into`.
void apply_trace_settings(const TraceSettings& settings, Interpreter& interpreter);

/// Applies a StepChoice to one run, redex by redex.
///
/// Under `--explain`, a step starts at each shown call, round of a loop and choice of `amb`, at the
/// work that waited for one of those, and at each statement of a body. All else is hidden.
class StepPolicy {
 public:
  explicit StepPolicy(const StepChoice& choice) : choice_(choice) {}

  Treatment treatment(const Machine& machine) const;
  /// Notes that the redex is about to fire.
  void take(const Machine& machine, const Treatment& treatment);

 private:
  bool is_one_step(Value callee, bool is_sealed) const;
  bool is_shown_call(const Machine& machine, const Treatment& treatment) const;
  void treat_for_explanation(const Machine& machine, Treatment& treatment) const;
  void take_for_explanation(const Machine& machine, const Treatment& treatment);

  const StepChoice& choice_;
  std::size_t waiting_ = 0;  ///< Frames that have waited for a call to return.
  // These are for `--explain` alone.
  std::vector<std::size_t> call_depths_;  ///< Of the shown calls and rounds that are under way.
  bool starts_statement_ = false;         ///< The last reduction moved on to the next statement.
  bool joins_next_statement_ = false;     ///< The last reduction printed, or checked a requirement.
};

/// Every rule and group that `--skip` takes.
std::set<std::string> skippable_names();

/// The warning for an option that names a handler of `big-bang`, where each event is one step.
std::string one_step_warning(std::string_view option, std::string_view name);

/// Throws a SourceError at `place` for a name that the choice cannot use, and warns of a name that
/// is probably a mistake.
void check_step_choice(const StepChoice& choice, const Interpreter& interpreter,
                       const Place& place = {});

}  // namespace grasp
