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

/// Runs a machine and gives its steps as values: those that the settings ask for, each with the
/// store and the console as they then are, and at last the ending.
class Tracer final : public MachineSource, Root {
 public:
  /// If the stride to the first state is known, none of the states on the way is read back.
  Tracer(Interpreter& interpreter, const Code* code, Environment* env, TraceSettings settings,
         const std::optional<ReductionRange>& skipped = {});

  ~Tracer() override;

  const State& start() const override { return start_; }
  std::size_t first() const override { return first_; }
  std::optional<Step> next() override;
  const Ending& ending() const override { return *ending_; }
  RunReport take_report() override;
  Machine& machine() override { return machine_; }
  /// A stride as the next step, as Merger::through has it. The step limit does not count it.
  std::optional<Step> take(const ReductionRange& range, bool may_run_on, Quotations& quotations);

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
  std::unique_ptr<Illustrator> illustrator_;  ///< Unless the run is only text.
  std::unique_ptr<Watcher> watcher_;          ///< If there is a view, until the ending.
  RunReport report_;
  Renumberer renumberer_;
  State start_;
  std::size_t first_ = 0;
  std::size_t shown_ = 0;
  std::size_t state_ = 0;     ///< The number of the last.
  bool ends_unseen_ = false;  ///< The last reductions, such as making a record, were no step.
  std::optional<Ending> ending_;
  Lifter lifter_{interpreter_};
  std::string definition_output_;
  std::string console_;
  std::vector<Cell*> globals_;  ///< Those that the run has used.
};

}  // namespace grasp
