#pragma once

#include <optional>

#include "eval/interpreter.h"
#include "stepper/lifter.h"
#include "stepper/merger.h"
#include "stepper/renumberer.h"
#include "trace/run.h"

namespace grasp {

/// A source of steps that runs a machine of its own.
class MachineSource : public StepSource {
 public:
  virtual Machine& machine() = 0;
};

/// Runs a machine, and gives the steps that the settings ask for as plain values, and then the
/// ending. Each step comes with the store and the console of its state.
class Tracer final : public MachineSource, Root {
 public:
  /// `skipped` has the reductions before the first shown state, if a survey has counted them. No
  /// state on the way is then read back.
  Tracer(Interpreter& interpreter, const Code* code, Environment* env, TraceSettings settings,
         const std::optional<ReductionRange>& skipped = {});

  ~Tracer() override;

  const State& start() const override { return start_; }
  std::size_t first() const override { return first_; }
  std::optional<Step> next() override;
  const Ending& ending() const override { return *ending_; }
  RunReport take_report() override;
  Machine& machine() override { return machine_; }
  /// Makes the next step of a range, as Merger::through does. The step limit does not count this
  /// step.
  std::optional<Step> take(const ReductionRange& range, bool may_defer, Quotations& quotations);

  /// What definitions printed before the run began.
  const std::string& definition_output() const { return definition_output_; }
  /// Runs what was not shown, for its effects.
  void run_out();

 private:
  void trace(Marker& marker) const override;
  std::optional<Step> advance(std::size_t budget, bool to_the_end = false);
  void skip(const ReductionRange& range);
  void complete(Step& step);
  std::string take_output();
  void complete(State& state);
  void conclude();
  void stop_watching();
  void stop_drawing();
  void fail(const std::string& cause);

  Interpreter& interpreter_;
  const Code* form_;
  TraceSettings settings_;
  Machine machine_;
  Merger merger_{machine_, settings_.steps};
  std::unique_ptr<Illustrator> illustrator_;  ///< Null if every output is text.
  std::unique_ptr<Watcher> watcher_;          ///< Null if there is no view, and after the ending.
  RunReport report_;
  Renumberer renumberer_;
  State start_;
  std::size_t first_ = 0;
  std::size_t shown_ = 0;
  std::size_t state_ = 0;     ///< The number of the latest state.
  bool ends_unseen_ = false;  ///< The last reductions, such as making a record, were no step.
  std::optional<Ending> ending_;
  Lifter lifter_{interpreter_};
  std::string definition_output_;
  std::string console_;
  std::vector<Cell*> globals_;  ///< The top-level variables that the run has used.
};

}  // namespace grasp
