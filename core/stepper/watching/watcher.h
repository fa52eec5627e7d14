#pragma once

#include <optional>

#include "eval/machine.h"
#include "stepper/readback/readback_term.h"
#include "stepper/trace_settings.h"
#include "stepper/watching/call_watcher.h"
#include "stepper/watching/environment_model.h"
#include "stepper/watching/frame_watcher.h"
#include "trace/trace.h"

namespace grasp {

/// Follows a run for its views. A run with no view has none, and pays nothing.
///
/// For each step: `begin`; `note_main` after its main reduction; then `complete`.
class Watcher final : Observer {
 public:
  /// The machine must be at the start of `code`.
  Watcher(Machine& machine, const Code& code, Environment* env, const TraceSettings& settings);

  /// Call before each step. `state` is the number of the state that the step leads to.
  void begin(std::size_t state);
  /// Call after the step's main reduction. Adds to `flights` those that start in `before`, the term
  /// that showed the redex.
  void note_main(const ReadbackTerm& before, std::vector<Flight>& flights);
  void complete(State& start);
  void complete(Step& step, const ReadbackTerm& after);
  /// Call when the run has ended. `state` is the number of the last state.
  RunReport conclude(const Ending& ending, const ReadbackTerm& last, std::size_t state);

 private:
  void fired() override;
  void delivered(std::size_t depth, Value value) override;
  void note_mutations(const RuleReport& report);
  void add_return(Step& step, const ReadbackTerm& after) const;

  Machine& machine_;
  const TraceSettings& settings_;
  std::optional<CallWatcher> calls_;
  std::optional<FrameWatcher> frames_;
  std::optional<EnvironmentModel> environment_model_;
  RunReport report_;
  Frame fired_{};         ///< The last redex. Its pointers are valid until the next step.
  bool entered_ = false;  ///< Whether the last redex added a call to the log.
  FrameEffect effect_;
  /// While a call that `--primitive` shows as one step is under way, the depth of that call.
  std::optional<std::size_t> primitive_depth_;
  std::shared_ptr<const Snapshot> last_;
};

}  // namespace grasp
