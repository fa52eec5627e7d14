#pragma once

#include "views/parts/prose.h"
#include "views/view.h"

namespace grasp {

/// The caption and the step counter, over the progress line.
class CaptionView final : public Tile {
 public:
  struct Parts {
    bool caption;
    bool counter;
    bool progress;
    bool highlight;
  };

  CaptionView(RunPtr run, const Look& look, const Parts& parts);

  Size extent(Size limit) const override;
  void draw(Painter& painter, const Moment& moment) const override;

 private:
  Prose prose(std::size_t state, double width) const;
  double progress_height() const;
  std::string counter(std::size_t step) const;
  double counter_width() const;
  void draw_caption(Painter& painter, std::size_t state, double intensity, double bottom) const;
  void draw_counter(Painter& painter, const Moment& moment, double middle) const;
  void draw_progress(Painter& painter, const Moment& moment) const;

  RunPtr run_;
  const Look& look_;
  Parts parts_;
};

ViewKind caption_view();

}  // namespace grasp
