#pragma once

#include "views/parts/prose.h"
#include "views/view.h"

namespace grasp {

/// What is said of the step from a state, or of the ending if it is the last.
Caption caption_at(const Run& run, std::size_t state);

/// The caption and the step counter, over the progress line.
class CaptionView final : public View {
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
  /// The size of the text, and its lines, so that every caption fits a width.
  struct Setting {
    double ch;
    double width;
    int lines;
    double height;
  };
  Setting setting(double width) const;
  std::string counter(std::size_t step) const;
  double counter_width() const;
  void draw_caption(Painter& painter, std::size_t state, double intensity,
                    const Setting& text) const;
  void draw_counter(Painter& painter, const Moment& moment, double middle) const;
  void draw_progress(Painter& painter, const Moment& moment) const;

  RunPtr run_;
  const Look& look_;
  Parts parts_;
  Caption longest_;
  double longest_width_ = 0;
};

ViewKind caption_view();

}  // namespace grasp
