#include "stepper/recorder.h"

namespace grasp {
namespace {

Run::Replay replay_of(const Program& program, std::size_t index) {
  return [=](const Direction& direction) {
    auto recorder = std::make_shared<Recorder>(program, ignore_warning);
    Tracer* tracer = recorder->next_run(direction);
    for (std::size_t i = 0; i < index && tracer != nullptr; ++i) {
      while (tracer->next()) {
      }
      tracer = recorder->next_run(direction);
    }
    return std::shared_ptr<StepSource>(recorder, tracer);
  };
}

}  // namespace

Tracer* Recorder::next_run(const Direction& direction) {
  Interpreter& interpreter = session_.interpreter();
  if (tracer_ && session_.has_more() && session_.has_consequences()) tracer_->run_out();
  const bool first = !tracer_;
  tracer_.reset();
  const Code* form = session_.next_expression();
  if (form == nullptr) return nullptr;
  if (first) check_direction(direction, interpreter);
  interpreter.world().console = session_.take_preface();
  tracer_ = std::make_unique<Tracer>(interpreter, form, interpreter.top_level(), direction);
  return tracer_.get();
}

std::vector<RunPtr> record_runs(const Program& program, const Direction& direction,
                                const Warn& warn) {
  std::vector<RunPtr> runs;
  Recorder recorder(program, warn);
  while (Tracer* tracer = recorder.next_run(direction)) {
    runs.push_back(
        std::make_shared<const Run>(*tracer, direction, replay_of(program, runs.size())));
  }
  return runs;
}

}  // namespace grasp
