#include "trace/run.h"

#include <algorithm>

namespace grasp {
namespace {

// Enough that a film of the default length is reduced only once.
constexpr std::size_t kKeptSteps = 208;
constexpr std::size_t kKeptNodes = 10'000'000;
/// Drawing a frame reads a step and its neighbours, and planning reads a few steps ahead.
constexpr std::size_t kRecentSteps = 16;

bool is_drawn(const Term& term) {
  return std::ranges::any_of(term.nodes, [](const Node& node) { return node.drawing != nullptr; });
}

}  // namespace

Run::Run(StepSource& source, RunOptions options, Replay replay)
    : start_(std::make_shared<const State>(source.start())),
      first_(source.first()),
      options_(std::move(options)),
      is_planned_(source.is_planned()),
      replay_(std::move(replay)) {
  std::size_t nodes = 0;
  StepPtr last;
  has_drawings_ = is_drawn(start_->term);
  numbers_ = {first_};
  while (std::optional<Step> step = source.next()) {
    nodes += step->after.term.nodes.size();
    if (is_planned()) numbers_.push_back(step->number);
    has_tempos_ = has_tempos_ || step->tempo != Tempo::Usual;
    has_drawings_ = has_drawings_ || is_drawn(step->after.term);
    last = std::make_shared<const Step>(std::move(*step));
    if (++size_ <= kKeptSteps && nodes <= kKeptNodes) kept_.push_back(last);
  }
  ending_ = source.ending();
  has_tempos_ = has_tempos_ || ending_.tempo != Tempo::Usual;
  report_ = source.take_report();
  if (report_.drawn_value) has_drawings_ = has_drawings_ || is_drawn(*report_.drawn_value);
  if (report_.last_snapshot || report_.drawn_value) correct_last_state(last);
  Views& views = options_.pictures.views;
  views = is_explained() ? resolved_for_explanation(views, report_) : resolved(views, report_);
  if (is_handout() && !views.any()) views.calls = !report_.log.calls.empty();
}

void Run::correct_last_state(const StepPtr& last) {
  Step step = last ? *last : Step{.after = *start_};
  if (report_.last_snapshot) step.after.snapshot = report_.last_snapshot;
  if (report_.drawn_value && report_.drawn_value->size() == step.after.term.size()) {
    for (NodeId node = 0; node < step.after.term.size(); ++node)
      step.after.term.nodes[node].drawing = (*report_.drawn_value)[node].drawing;
  }
  if (report_.last_term) {
    step.after.term = *report_.last_term;
    step.origins.assign(step.after.term.nodes.size(), kNoNode);
    step.result = 0;
    std::erase_if(step.flights, [](const Flight& flight) { return flight.to.is_node(); });
  }
  if (last) {
    last_ = std::make_shared<const Step>(std::move(step));
  } else {
    start_ = std::make_shared<const State>(std::move(step.after));
  }
}

RunReport Run::with_all_frames() const {
  const std::shared_ptr<StepSource> source = replay_(ReplayMode::AllFrames);
  while (source->next()) continue;
  return source->take_report();
}

RunPtr Run::as_written() const {
  const Replay replay = [replay = replay_](ReplayMode mode) {
    return replay(mode == ReplayMode::Same ? ReplayMode::AsWritten : mode);
  };
  return std::make_shared<const Run>(*replay(ReplayMode::Same), options_, replay);
}

Ending Run::final_ending() const {
  if (ending_.outcome != Ending::Outcome::Limit) return ending_;
  const std::shared_ptr<StepSource> source = replay_(ReplayMode::ValueOnly);
  while (source->next()) continue;
  return source->ending();
}

double Run::position_of(double number) const {
  if (!is_planned()) return number - static_cast<double>(first_);
  const auto next = std::ranges::find_if(
      numbers_, [&](std::size_t known) { return static_cast<double>(known) >= number; });
  if (next == numbers_.begin() && numbers_.back() > first_) return 0;
  if (number >= static_cast<double>(numbers_.back()))
    return static_cast<double>(size_) + number - static_cast<double>(numbers_.back());
  const auto [from, to] = std::pair<double, double>(next[-1], *next);
  return static_cast<double>(next - numbers_.begin()) - (to - number) / (to - from);
}

StepPtr Run::step(std::size_t index) const {
  if (last_ && index + 1 == size_) return last_;
  if (index < kept_.size()) return kept_[index];
  if (replayed_ == 0 || index + recent_.size() < replayed_) {
    source_ = nullptr;
    source_ = replay_(ReplayMode::Same);
    recent_.clear();
    replayed_ = 0;
  }
  for (; replayed_ <= index; ++replayed_) {
    std::optional<Step> step = source_->next();
    if (!step) throw SourceError({}, kChangedFile);
    recent_.push_back(std::make_shared<const Step>(std::move(*step)));
    if (recent_.size() > kRecentSteps) recent_.pop_front();
  }
  // Releasing the source lets the next expression's replay go on from this session.
  if (replayed_ + (last_ ? 1 : 0) >= size_) source_ = nullptr;
  return recent_[index + recent_.size() - replayed_];
}

StatePtr Run::state(std::size_t index) const {
  if (index == 0) return start_;
  const StepPtr before = step(index - 1);
  return {before, &before->after};
}

}  // namespace grasp
