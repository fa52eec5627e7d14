#pragma once

#include <memory>
#include <vector>

#include "stepper/replayer.h"

namespace grasp {

/// A session whose expressions are traced, one after another.
class Recorder {
 public:
  Recorder(const Program& program, Warn warn)
      : program_(program), session_(program, std::move(warn)) {}

  /// A tracer for the next expression, or null at the end. The tracer is valid until the next call.
  Tracer* next_run(const TraceSettings& settings) {
    return trace(next_form(settings.steps), settings);
  }
  /// `next_run` in two halves, between which the caller may look at the session.
  const Code* next_form(const StepChoice& steps);
  Tracer* trace(const Code* form, const TraceSettings& settings);
  Session& session() { return session_; }
  const Program& program() const { return program_; }
  /// Grows by one as each traced expression ends.
  std::shared_ptr<const StepCounts> step_counts() const { return counts_; }
  /// What definitions printed after the last run.
  std::string take_postscript() { return session_.take_definition_output(); }

 private:
  Program program_;
  Session session_;
  std::unique_ptr<Tracer> tracer_;
  std::shared_ptr<StepCounts> counts_ = std::make_shared<StepCounts>();
};

/// A run for each expression that the program shows.
std::vector<RunPtr> record_runs(const Program& program, const RunOptions& options,
                                const Warn& warn);
/// A run for each expression, from a recorder that has just handed out its first form.
std::vector<RunPtr> record_runs(Recorder& recorder, const Code* first, const RunOptions& options);

}  // namespace grasp
