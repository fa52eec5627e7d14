#pragma once

#include <optional>

#include "motion/morph.h"
#include "reduce/run.h"
#include "scene/tile.h"

namespace grasp {

/// The expression of a run, morphing from step to step. Its top left corner stays put, at a scale
/// that fits the largest step.
class Stage final : public Tile {
 public:
  Stage(RunPtr run, const Look& look);

  Size extent() const override;
  void arrange(const Rect& room) override;
  std::size_t steps() const override { return run_->size(); }
  void draw(Painter& painter, const Moment& moment) const override;

 private:
  /// One state and the way to the next, planned once for all their frames.
  struct Beat {
    std::size_t index;
    Layout layout;
    Layout next;
    std::optional<Morph> morph;
  };
  Layout layout_of(const State& state) const;
  const Beat& beat(std::size_t index) const;

  RunPtr run_;
  const Look& look_;
  Size largest_;
  double scale_ = 1;
  mutable std::unique_ptr<Beat> beat_;
};

}  // namespace grasp
