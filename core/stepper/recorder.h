#pragma once

#include <memory>
#include <vector>

#include "program/session.h"
#include "stepper/tracer.h"

namespace grasp {

/// A session whose expressions are traced, one after another.
class Recorder {
 public:
  Recorder(const Program& program, Warn warn) : session_(program, std::move(warn)) {}

  /// A tracer for the next expression, good until the next call, or null.
  Tracer* next_run(const Direction& direction);
  /// What definitions printed after the last run.
  std::string take_postscript() { return session_.take_preface(); }

 private:
  Session session_;
  std::unique_ptr<Tracer> tracer_;
};

/// A run for each expression that the program shows.
std::vector<RunPtr> record_runs(const Program& program, const Direction& direction,
                                const Warn& warn);

}  // namespace grasp
