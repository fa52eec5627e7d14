#pragma once

#include <optional>

#include "eval/interpreter.h"
#include "stepper/director.h"
#include "stepper/lifter.h"
#include "stepper/origins.h"
#include "stepper/panel_reader.h"
#include "trace/run.h"

namespace grasp {

/// Runs a machine and gives its steps as values. All that costs more than reducing happens here:
/// reading terms back, tracing origins, and merging the steps that are not to be seen.
class Tracer final : public StepSource, Root {
 public:
  Tracer(Interpreter& interpreter, const Code* code, Environment* env, Direction direction);

  const State& start() const override { return start_; }
  std::size_t first() const override { return first_; }
  std::optional<Step> next() override;
  const Ending& ending() const override { return *ending_; }
  /// Runs what a step limit cut off, for its effects.
  void run_out();

 private:
  /// A shown step while reductions are merged into it.
  struct Merge {
    Step step;
    std::vector<NodeId> frames;  ///< Where the frames stood in the term before.
    std::vector<std::size_t> nestings;
    std::size_t kept = SIZE_MAX;
    std::size_t budget = 0;  ///< Nodes that may still be read back to follow hidden steps.
    bool moved = false;
    std::size_t size = 0;  ///< Nodes in the term that the step starts from.
    bool told = false;     ///< It has its main reduction, which gives the rule and caption.
  };

  void trace(Marker& marker) const override;
  std::optional<Step> merged_step(bool to_the_end, std::size_t budget);
  void begin(Merge& merge, Origins origins) const;
  bool absorb(Merge& merge, const Cue& cue);
  void reduce(Merge& merge, const Cue& cue);
  Lineage observe(Merge& merge, Reading* before = nullptr);
  void narrate(Merge& merge, const Cue& cue);
  void catch_up(Merge& merge);
  std::string take_output();
  State state();
  void fail_within(Merge& merge, const std::exception& error);
  void fail(const std::exception& error);

  Interpreter& interpreter_;
  Direction direction_;
  Director director_{direction_};
  Machine machine_;
  Reading current_;                ///< The last state that was read back,
  std::optional<Firing> pending_;  ///< and what has fired since.
  State start_;
  std::size_t first_ = 0;
  std::size_t shown_ = 0;
  Fuel fuel_;
  std::optional<Ending> ending_;
  Lifter lifter_{interpreter_};
  PanelReader panels_{interpreter_};
  std::string console_;
  std::vector<Cell*> globals_;  ///< Those that the run has used.
};

}  // namespace grasp
