#include "stepper/tracer.h"

#include <algorithm>
#include <utility>

#include "program/session.h"
#include "stepper/drawing/illustrator.h"
#include "stepper/store_reader.h"
#include "stepper/watching/watcher.h"

namespace grasp {
namespace {

/// A step reads its hidden reductions back one by one for this many nodes. After that, only values
/// are followed.
constexpr std::size_t kFollowingBudget = 100'000;
/// The budget for a range is smaller, since a lecture has many long ranges and is replayed for each
/// trial.
constexpr std::size_t kRangeBudget = 10'000;

/// The bytes of output that a state keeps, which are more than the console's panel can show.
constexpr std::size_t kConsoleBytes = 2000;

}  // namespace

Tracer::Tracer(Interpreter& interpreter, const Code* code, Environment* env, TraceSettings settings,
               const std::optional<ReductionRange>& skipped)
    : interpreter_(interpreter),
      form_(code),
      settings_(std::move(settings)),
      machine_(interpreter, interpreter.prepare(*code), env) {
  apply_trace_settings(settings_, interpreter);
  if (settings_.drawings) {
    illustrator_ = std::make_unique<Illustrator>(interpreter, *settings_.drawings);
    merger_.set_illustrator(illustrator_.get());
  }
  if (settings_.views.any() || settings_.steps.explains()) {
    watcher_ = std::make_unique<Watcher>(machine_, *code, env, settings_, illustrator_.get());
    merger_.set_watcher(watcher_.get());
  }
  try {
    merger_.start();
  } catch (const LimitError& error) {
    fail(error.what());
  }
  definition_output_ = take_output();
  if (skipped && !ending_) skip(*skipped);
  while (first_ < settings_.steps.first && !ending_ && advance(0)) ++first_;
  if (first_ < settings_.steps.first && !ending_) {
    interpreter.warn(code->place,
                     "the run ends at step " + std::to_string(first_) + ", before --steps begins");
  }
  take_output();
  start_.term = merger_.readback().term;
  complete(start_);
  if (watcher_) watcher_->complete(start_);
  renumberer_.renumber(start_);
}

Tracer::~Tracer() = default;

std::optional<Step> Tracer::next() {
  std::optional<Step> step;
  const std::size_t limit = std::min(settings_.steps.limit(), settings_.steps.last - first_);
  if (!ending_ && (shown_ < limit || settings_.steps.finish))
    step = advance(kFollowingBudget, shown_++ >= limit);
  if (step) {
    complete(*step);
    return step;
  }
  if (!ending_) conclude();
  ending_->is_as_asked =
      ending_->outcome == Ending::Outcome::Limit && state_ == settings_.steps.last;
  if (watcher_) stop_watching();
  if (illustrator_) stop_drawing();
  ending_->output += take_output();
  return std::nullopt;
}

std::optional<Step> Tracer::take(const ReductionRange& range, bool may_defer,
                                 Quotations& quotations) {
  if (ending_) return std::nullopt;
  if (watcher_) watcher_->begin(range.number);
  Merger::Outcome outcome = merger_.through(range, kRangeBudget, may_defer);
  if (outcome.error) fail(*outcome.error);
  if (!outcome.step) return std::nullopt;
  state_ = range.number;
  quotations = std::move(outcome.quotations);
  complete(*outcome.step);
  return std::move(outcome.step);
}

void Tracer::skip(const ReductionRange& range) {
  first_ = state_ = range.number;
  if (watcher_) watcher_->begin(state_);
  if (const auto error = merger_.through(range, 0, false).error) fail(*error);
}

void Tracer::complete(Step& step) {
  step.number = state_;
  step.output = take_output();
  complete(step.after);
  if (watcher_) watcher_->complete(step, merger_.readback());
  renumberer_.renumber(step.after, step.flights);
}

void Tracer::trace(Marker& marker) const {
  marker.mark(form_);
  for (const Cell* cell : globals_) marker.mark(cell);
  for (const Provenance& shown : merger_.readback().provenance) marker.mark(shown.value);
}

void Tracer::run_out() {
  while (next()) continue;
  if (!machine_.has_failed() && !merger_.is_out_of_fuel())
    interpreter_.finish_or_warn(machine_, *form_);
}

RunReport Tracer::take_report() {
  report_.definition_output = definition_output_;
  return std::move(report_);
}

std::optional<Step> Tracer::advance(std::size_t budget, bool to_the_end) {
  const bool was_done = machine_.done();
  if (watcher_) watcher_->begin(state_ + 1);
  Merger::Outcome outcome = to_the_end ? merger_.rest(budget) : merger_.next(budget);
  if (outcome.step) ++state_;
  ends_unseen_ = !outcome.step && !was_done;
  if (outcome.error) fail(*outcome.error);
  return std::move(outcome.step);
}

std::string Tracer::take_output() {
  std::string output = std::exchange(interpreter_.runtime().console, {});
  console_ += output;
  std::size_t cut = console_.size() - std::min(console_.size(), kConsoleBytes);
  while (cut < console_.size() && (console_[cut] & 0xc0) == 0x80) ++cut;
  console_.erase(0, cut);
  return output;
}

/// Adds to a state all that its term does not show.
void Tracer::complete(State& state) {
  state.console = console_;
  // After an error the machine may have run past the last readback, whose pointers are then stale.
  if (ending_) return;
  if (settings_.steps.explains()) return;  // An explanation shows its variables itself.
  try {
    if (interpreter_.source_names().has_mutators() || !machine_.choices().empty())
      state.store = read_store(machine_, merger_.readback(), globals_);
    state.lifted = lifter_.definitions_for(merger_.readback().cells);
  } catch (const LimitError& error) {
    fail(error.what());
  }
}

/// Ends a run that has met no error.
void Tracer::conclude() {
  try {
    ending_ = machine_.done() ? ending_in_value(machine_) : Ending{Ending::Outcome::Limit};
  } catch (const LimitError& error) {
    fail(error.what());
  }
}

void Tracer::stop_watching() {
  report_ = std::exchange(watcher_, nullptr)->conclude(*ending_, merger_.readback(), state_);
  State last{.snapshot = report_.last_snapshot};
  renumberer_.renumber(last);
  report_.last_snapshot = last.snapshot;
}

void Tracer::stop_drawing() {
  report_.warnings = illustrator_->warnings();
  if (ending_->outcome == Ending::Outcome::Value && ends_unseen_ && !settings_.as_written)
    report_.drawn_value = merger_.readback().term;
  merger_.set_illustrator(nullptr);
  illustrator_.reset();
}

void Tracer::fail(const std::string& cause) {
  const std::vector<NodeId>& frames = merger_.readback().frames;
  ending_ = {Ending::Outcome::Error, cause, machine_.place(), frames.empty() ? 0 : frames.back()};
}

}  // namespace grasp
