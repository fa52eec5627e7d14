#include "trace/run.h"

namespace grasp {
namespace {

// Enough that a film of the default length is reduced only once.
constexpr std::size_t kKeptSteps = 208;
constexpr std::size_t kKeptNodes = 10'000'000;
/// A frame looks at a step and its neighbours, and a plan a few steps ahead.
constexpr std::size_t kRecentSteps = 16;

}  // namespace

Run::Run(StepSource& source, Direction direction, Replay replay)
    : start_(std::make_shared<const State>(source.start())),
      first_(source.first()),
      direction_(std::move(direction)),
      replay_(std::move(replay)) {
  std::size_t nodes = 0;
  while (std::optional<Step> step = source.next()) {
    nodes += step->after.term.nodes.size();
    if (++size_ <= kKeptSteps && nodes <= kKeptNodes) {
      kept_.push_back(std::make_shared<const Step>(std::move(*step)));
    }
  }
  ending_ = source.ending();
}

Ending Run::final_ending() const {
  if (ending_.outcome != Ending::Outcome::Limit) return ending_;
  const std::shared_ptr<StepSource> source = replay_({.max_steps = 0, .finish = true});
  if (!source) return ending_;
  while (source->next()) continue;
  return source->ending();
}

StepPtr Run::step(std::size_t index) const {
  if (index < kept_.size()) return kept_[index];
  if (!source_ || index + recent_.size() < replayed_) {
    source_ = replay_(direction_);
    recent_.clear();
    replayed_ = 0;
  }
  for (; replayed_ <= index; ++replayed_) {
    std::optional<Step> step = source_ ? source_->next() : std::nullopt;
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

}  // namespace grasp
