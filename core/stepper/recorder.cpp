#include "stepper/recorder.h"

namespace grasp {

const Code* Recorder::next_form(const Direction& direction) {
  if (tracer_ && session_.has_more()) tracer_->run_out();
  if (tracer_) counts_->push_back(tracer_->machine().steps());
  const bool first = !tracer_;
  tracer_.reset();
  const Code* form = session_.next_expression();
  if (form != nullptr && first) check_direction(direction, session_.interpreter());
  return form;
}

Tracer* Recorder::trace(const Code* form, const Direction& direction) {
  if (form == nullptr) return nullptr;
  Interpreter& interpreter = session_.interpreter();
  interpreter.runtime().console = session_.take_definition_output();
  tracer_ = std::make_unique<Tracer>(interpreter, form, interpreter.top_level(), direction);
  return tracer_.get();
}

std::vector<RunPtr> record_runs(const Program& program, const Direction& direction,
                                const Warn& warn) {
  Recorder recorder(program, warn);
  return record_runs(recorder, recorder.next_form(direction), direction);
}

std::vector<RunPtr> record_runs(Recorder& recorder, const Code* first, const Direction& direction) {
  const auto replayer = std::make_shared<Replayer>(
      recorder.program(), direction, recorder.step_counts(),
      [direction](std::size_t /*index*/, const StartState& start_state, ReplayMode mode) {
        return std::make_unique<Tracer>(*start_state.interpreter, start_state.code, start_state.env,
                                        for_replay(direction, mode));
      });
  std::vector<RunPtr> runs;
  for (Tracer* tracer = recorder.trace(first, direction); tracer != nullptr;
       tracer = recorder.next_run(direction))
    runs.push_back(
        std::make_shared<const Run>(*tracer, direction, replayer->replay_of(runs.size())));
  return runs;
}

}  // namespace grasp
