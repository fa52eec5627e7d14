#include "stepper/recorder.h"

namespace grasp {

const Code* Recorder::next_form(const StepChoice& steps) {
  if (tracer_ && session_.has_more()) tracer_->run_out();
  if (tracer_) counts_->push_back(tracer_->machine().steps());
  const bool first = !tracer_;
  tracer_.reset();
  const Code* form = session_.next_expression();
  if (form != nullptr && first) check_step_choice(steps, session_.interpreter());
  return form;
}

Tracer* Recorder::trace(const Code* form, const TraceSettings& settings) {
  if (form == nullptr) return nullptr;
  Interpreter& interpreter = session_.interpreter();
  interpreter.runtime().console = session_.take_definition_output();
  tracer_ = std::make_unique<Tracer>(interpreter, form, interpreter.top_level(), settings);
  return tracer_.get();
}

std::vector<RunPtr> record_runs(const Program& program, const RunOptions& options,
                                const Warn& warn) {
  Recorder recorder(program, warn);
  return record_runs(recorder, recorder.next_form(options.steps), options);
}

std::vector<RunPtr> record_runs(Recorder& recorder, const Code* first, const RunOptions& options) {
  const TraceSettings settings = trace_settings(options);
  const auto replayer = std::make_shared<Replayer>(
      recorder.program(), settings, recorder.step_counts(),
      [options](std::size_t /*index*/, const StartState& start_state, ReplayMode mode) {
        return std::make_unique<Tracer>(*start_state.interpreter, start_state.code, start_state.env,
                                        trace_settings(options, mode));
      });
  std::vector<RunPtr> runs;
  for (Tracer* tracer = recorder.trace(first, settings); tracer != nullptr;
       tracer = recorder.next_run(settings))
    runs.push_back(std::make_shared<const Run>(*tracer, options, replayer->replay_of(runs.size())));
  return runs;
}

}  // namespace grasp
