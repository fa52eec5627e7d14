#pragma once

#include <memory>
#include <unordered_set>
#include <vector>

#include "eval/interpreter.h"
#include "eval/machine.h"
#include "stepper/trace_settings.h"
#include "stepper/watching/frames.h"
#include "stepper/watching/procedure_names.h"
#include "stepper/watching/reachable_set.h"
#include "trace/views.h"

namespace grasp {

/// Numbers the frames of the environment model during a run, and takes the run's snapshots.
class FrameWatcher : Root {
 public:
  /// The machine must be at the start of `code`.
  FrameWatcher(const Machine& machine, const Code& code, Environment* env,
               const TraceSettings& settings);

  /// Numbers the frame of a scope and its ancestors, outermost first, unless they have numbers.
  void number(Environment* env);
  /// Makes the next snapshot include a frame even if it is dead by then, because a caption names
  /// it.
  void keep_for_next_snapshot(Environment* env);
  /// A snapshot of the machine's current state. Call once for each state, since dying frames and
  /// new definitions are found by comparing with the last snapshot.
  std::shared_ptr<const Snapshot> snapshot();
  /// Adds the frames that were kept to the run's report, if all frames were asked for.
  void report(RunReport& report) const;

 private:
  void trace(Marker& marker) const override;
  ReachableSet walk(std::vector<std::uint64_t>& operands);
  void add_dead(ReachableSet& reachable, std::vector<std::uint64_t>& operands) const;
  FrameRecord describe(const Environment* frame, const std::vector<Variable>& variables,
                       FrameRecord::Life life) const;

  bool is_pending(const Variable& variable) const;
  void note_redex(Snapshot& snapshot) const;

  const Machine& machine_;
  const Dialect& dialect_ = machine_.interpreter().runtime().dialect;
  const TraceSettings& settings_;
  NamesInUse names_;
  ProcedureNames procedure_names_;

  std::uint16_t serial_ = ++machine_.interpreter().display().last_run;
  std::size_t count_ = 0;            ///< The number of frames that this run has met.
  std::vector<Environment*> shown_;  ///< The frames that were alive in the last snapshot.
  /// The ids of the cells that the last snapshot showed.
  std::unordered_set<std::uint64_t> defined_;
  std::vector<Environment*> kept_;
};

}  // namespace grasp
