#pragma once

#include <array>

#include "views/term/transition.h"
#include "views/view.h"

namespace grasp {

/// The expression of a run, morphing from step to step before the camera.
class TermView final : public View {
 public:
  TermView(RunPtr run, const Look& look, bool highlights);

  Size extent(Size limit) const override;
  bool is_flexible() const override { return true; }
  void arrange(const Rect& room) override;
  std::size_t steps() const override { return run_->size(); }
  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Spot> locate(const Anchor& anchor, std::size_t step, Side side,
                             double width) const override;
  double term_scale() const override;
  void limit_term_scale(double scale) override;

  const Framing& framing() const { return framing_; }
  /// The part of the layout that fills its room at a moment.
  Rect view(const Moment& moment) const;
  /// Where a part of the layout is on the device at a moment.
  Rect project(const Rect& in_ch, const Moment& moment) const;
  /// The plan for a state. It is good until another is asked for.
  const Transition& transition(std::size_t state) const;
  void align(Point alignment) { framing_.align(alignment); }

 private:
  void draw_term(Painter& painter, const Moment& moment) const;
  void draw_crop_marks(Painter& painter, const Moment& moment) const;
  std::array<double, 4> cropping(const Rect& rect, const Rect& view) const;
  double visibility(const Pose& pose, const Rect& view) const;

  RunPtr run_;
  const Look& look_;
  bool highlights_;
  Framing framing_;
  mutable std::unique_ptr<Transition> transition_;
};

}  // namespace grasp
