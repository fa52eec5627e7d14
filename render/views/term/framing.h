#pragma once

#include <vector>

#include "layout/fold.h"
#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// Sizes of the expression's text, in pixels of a 1080p frame.
constexpr double kLeastFont = 24;
constexpr double kLargestFont = 80;
/// At this size the teacher's own line breaks are kept, even if wrapping would give larger text.
constexpr double kComfortableFont = 38;

/// How a run is fitted into a window: where rows wrap, what folds away, and where the camera looks.
class Framing {
 public:
  /// Measures the run as it is written.
  Framing(RunPtr run, const Look& look);

  /// The size of the largest step, in ch, with nothing wrapped or folded.
  Size natural() const { return natural_; }
  /// Plans for a window, at a scale no larger than `largest`.
  void plan(Size window, double largest);
  /// Where room to spare goes: 0 keeps the expression at the left or top, and 0.5 in the middle.
  void align(Point alignment) { alignment_ = alignment; }

  bool is_steady() const { return views_.size() == 1; }
  /// The part of a state's layout that fills the window.
  const Rect& view(std::size_t state) const { return views_[is_steady() ? 0 : state]; }
  Layout layout(std::size_t state) const;
  /// What is lit before a state's step, or at the ending.
  NodeId next_focus(std::size_t state) const;

 private:
  Detail detail(std::size_t state) const;
  bool try_steady(Size window, double largest);
  void hold_still(Size content, Size window, double largest);
  void follow(Size window, double largest);

  RunPtr run_;
  const Look& look_;
  Size natural_;
  Point alignment_{0.5, 0.5};
  LayoutOptions options_;
  bool shortens_lists_ = false;
  std::vector<int> reaches_;  ///< For each state, if any of them folds.
  std::vector<Rect> views_;
};

}  // namespace grasp
