#include "scene/stage.h"

#include "scene/boxes.h"

namespace grasp {
namespace {

constexpr double kLargestFont = 80;

}  // namespace

Stage::Stage(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {
  for (std::size_t i = 0; i <= run_->size(); ++i) {
    largest_ = larger(largest_, layout_of(*run_->state(i)).size);
  }
}

Size Stage::extent() const {
  const double cell = look_.cell(kLargestFont);
  return {largest_.width * cell, largest_.height * cell};
}

void Stage::arrange(const Rect& room) {
  Tile::arrange(room);
  scale_ = std::min(fitting_scale(largest_, room.size()), look_.cell(kLargestFont));
}

Layout Stage::layout_of(const State& state) const {
  return lay_out(state.term, look_.ruler, {look_.indent});
}

const Stage::Beat& Stage::beat(std::size_t index) const {
  if (beat_ && beat_->index == index) return *beat_;
  const StatePtr state = run_->state(index);
  beat_ = std::make_unique<Beat>(Beat{index, layout_of(*state)});
  if (index == run_->size()) return *beat_;
  const StepPtr step = run_->step(index);
  beat_->next = layout_of(step->after);
  beat_->morph.emplace(Staged{state->term, beat_->layout}, Staged{step->after.term, beat_->next},
                       step->origins, step->redex, step->result);
  return *beat_;
}

void Stage::draw(Painter& painter, const Moment& moment) const {
  const Beat& now = beat(moment.state);
  const auto moved = painter.translate(room().centre().x - largest_.width * scale_ / 2,
                                       room().centre().y - largest_.height * scale_ / 2);
  const auto scaled = painter.with_stretch(scale_, scale_);
  draw_poses(painter, moment.motion > 0 ? now.morph->at(moment.motion) : still(now.layout),
             look_.theme);
}

}  // namespace grasp
