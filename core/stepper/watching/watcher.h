#pragma once

#include <optional>

#include "eval/machine.h"
#include "stepper/explaining/event_watcher.h"
#include "stepper/readback/readback_term.h"
#include "stepper/trace_settings.h"
#include "stepper/watching/call_watcher.h"
#include "stepper/watching/environment_model.h"
#include "stepper/watching/frame_watcher.h"
#include "trace/trace.h"

namespace grasp {

/// Records what a run's diagrams need. A run with no diagram has no Watcher, and pays nothing.
///
/// The machine tells the Watcher of each rule that fires, and of each value that arrives, with the
/// number of frames around it. The Watcher passes the news on to as many of three parts as the
/// views need. The CallWatcher logs calls and returns. The FrameWatcher numbers frames, and takes a
/// snapshot after each step. The EnvironmentModel replaces each step's term with source code.
///
///     (define (square x) (* x x))
///     (define (area r) (* 3 (square r)))
///     (area 2)
///
///        the machine reports          CallWatcher         FrameWatcher  EnvironmentModel
///     1  (area 2) fires at depth 0    call 0 starts       E1 has r = 2  (* 3 (square r‹2›))
///     2  (square 2) fires at depth 1  call 1 starts in 0  E2 has x = 2  (* x‹2› x‹2›)
///     3  (* 2 2) fires at depth 1
///        4 arrives at depth 1         call 1 returns 4    E2 is dead    (* 3 (square r)‹4›)
///     4  (* 3 4) fires at depth 0
///        12 arrives at depth 0        call 0 returns 12   E1 is dead    12
///
/// The last column shows only the body of the running procedure, with ‹notes› of values. Operands
/// such as the 3 arrive too, but deeper than the running call, so they do not end that call.
///
/// For each step, call `begin`, then `note_main` after the main reduction, then `complete`.
class Watcher final : Observer {
 public:
  /// The machine must be at the start of `code`.
  Watcher(Machine& machine, const Code& code, Environment* env, const TraceSettings& settings,
          Illustrator* illustrator);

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
  bool is_logged(Value procedure) const;
  void note_mutations(const RuleReport& report);
  void add_return(Step& step, const ReadbackTerm& after) const;

  Machine& machine_;
  const TraceSettings& settings_;
  std::optional<CallWatcher> calls_;
  std::optional<FrameWatcher> frames_;
  std::optional<EventWatcher> events_;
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
