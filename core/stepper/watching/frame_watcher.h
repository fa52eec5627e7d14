#pragma once

#include <memory>
#include <unordered_set>
#include <vector>

#include "eval/interpreter.h"
#include "eval/machine.h"
#include "stepper/watching/frames.h"
#include "stepper/watching/procedure_names.h"
#include "stepper/watching/reachable_set.h"
#include "trace/direction.h"
#include "trace/views.h"

namespace grasp {

/// Numbers a run's frames, and takes its snapshots.
class FrameWatcher : Root {
 public:
  /// The machine is at the start of `code`.
  FrameWatcher(const Machine& machine, const Code& code, Environment* env,
               const Direction& direction);

  /// Gives a scope's frame the next number if it has none, and before that any frames above it.
  void number(Environment* env);
  /// A caption speaks of this frame, so the next snapshot has it even if it is dead by then.
  void keep_for_next_snapshot(Environment* env);
  /// The machine as it now stands. Frames die and definitions show from one snapshot to the next.
  std::shared_ptr<const Snapshot> snapshot();
  /// Adds the frames that were kept.
  void report(RunReport& findings) const;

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
  const Direction& direction_;
  NamesInUse names_;
  ProcedureNames procedure_names_;

  std::uint16_t serial_ = machine_.interpreter().next_run();
  std::size_t count_ = 0;                      ///< Of the frames that this run has met.
  std::vector<Environment*> shown_;            ///< Alive in the last snapshot,
  std::unordered_set<std::uint64_t> defined_;  ///< and the cells that it showed.
  std::vector<Environment*> kept_;
};

}  // namespace grasp
