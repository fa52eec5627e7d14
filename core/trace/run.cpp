#include "trace/run.h"

namespace grasp {
namespace {

// Enough that a film of the default length is reduced only once.
constexpr std::size_t kKeptSteps = 208;
constexpr std::size_t kKeptNodes = 10'000'000;
/// A frame looks at a step and its neighbours.
constexpr std::size_t kRecentSteps = 8;

Run::Replay replay_of(const Program& program, std::size_t index) {
  return [=](const Direction& direction) {
    auto session = std::make_shared<Session>(program, ignore_warning);
    Tracer* tracer = session->next_run(direction);
    for (std::size_t i = 0; i < index && tracer != nullptr; ++i) {
      while (tracer->next()) {
      }
      tracer = session->next_run(direction);
    }
    return std::shared_ptr<Tracer>(session, tracer);
  };
}

}  // namespace

Run::Run(Tracer& tracer, Direction direction, Replay replay)
    : start_(std::make_shared<const State>(tracer.start())),
      first_(tracer.first()),
      direction_(std::move(direction)),
      replay_(std::move(replay)) {
  std::size_t nodes = 0;
  while (std::optional<Step> step = tracer.next()) {
    nodes += step->after.term.nodes.size();
    if (++size_ <= kKeptSteps && nodes <= kKeptNodes) {
      kept_.push_back(std::make_shared<const Step>(std::move(*step)));
    }
  }
  ending_ = tracer.ending();
}

Ending Run::final_ending() const {
  if (ending_.outcome != Ending::Outcome::Limit) return ending_;
  const std::shared_ptr<Tracer> tracer = replay_({.max_steps = 0, .finish = true});
  if (!tracer) return ending_;
  while (tracer->next()) continue;
  return tracer->ending();
}

StepPtr Run::step(std::size_t index) const {
  if (index < kept_.size()) return kept_[index];
  if (!tracer_ || index + recent_.size() < replayed_) {
    tracer_ = replay_(direction_);
    recent_.clear();
    replayed_ = 0;
  }
  for (; replayed_ <= index; ++replayed_) {
    std::optional<Step> step = tracer_ ? tracer_->next() : std::nullopt;
    if (!step) throw SourceError({}, "a loaded file changed while the film was being made");
    recent_.push_back(std::make_shared<const Step>(std::move(*step)));
    if (recent_.size() > kRecentSteps) recent_.pop_front();
  }
  return recent_[index + recent_.size() - replayed_];
}

StatePtr Run::state(std::size_t index) const {
  if (index == 0) return start_;
  const StepPtr before = step(index - 1);
  return {before, &before->after};
}

std::vector<RunPtr> record_runs(const Program& program, const Direction& direction,
                                const Warn& warn) {
  std::vector<RunPtr> runs;
  Session session(program, warn);
  while (Tracer* tracer = session.next_run(direction)) {
    runs.push_back(
        std::make_shared<const Run>(*tracer, direction, replay_of(program, runs.size())));
  }
  return runs;
}

}  // namespace grasp
