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
  bool opaque = false;  ///< A call that runs to its value in one step.
  bool hidden = false;  ///< It merges into a neighbour.
};

/// Whether a reduction that began at `depth` needs more of the machine's steps, as an opaque call
/// does. The machine must have been told to `watch_returns` before it.
bool is_under_way(const Machine& machine, const Treatment& treatment, std::size_t depth);

/// Sets up what the settings change in the rules themselves.
void apply_trace_settings(const TraceSettings& settings, Interpreter& interpreter);

/// Applies a StepChoice to one run, redex by redex.
class StepPolicy {
 public:
  explicit StepPolicy(const StepChoice& choice) : choice_(choice) {}

  Treatment treatment(const Machine& machine) const;
  /// Notes that the redex is about to fire.
  void take(const Machine& machine, const Treatment& treatment);

 private:
  const StepChoice& choice_;
  std::size_t waiting_ = 0;  ///< Frames that have waited for a call to return.
};

/// Every rule and group that `--skip` takes.
std::set<std::string> skippable_names();

/// For an option that names a procedure which a world calls.
std::string one_step_warning(std::string_view option, std::string_view name);

/// Throws a SourceError at `place` for a name that the choice cannot mean, and warns of one that
/// is likely a slip.
void check_step_choice(const StepChoice& choice, const Interpreter& interpreter,
                       const Place& place = {});

}  // namespace grasp
