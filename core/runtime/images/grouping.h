#pragma once

#include <vector>

#include "runtime/images/image_arguments.h"

namespace grasp {

/// The point of a figure that an alignment names. Throws SchemeError if the alignment names a
/// pinhole and the figure has none.
Point aligned_point(const Figure& figure, Alignment alignment);

/// Lays figures one behind another, and makes a group of them.
class FigureStack {
 public:
  explicit FigureStack(const FigurePtr& front);

  /// The size and baseline of the stack so far, with the pinhole of the front figure.
  const Figure& whole() const { return whole_; }
  /// `at` is measured from the top left corner of the stack so far.
  void add_behind(const FigurePtr& figure, Point at);
  /// Gives the stack the pinhole of the figure that was added last.
  void take_back_pinhole();
  void set_baseline(double baseline) { whole_.baseline = baseline; }
  /// The current position of the top left corner of the figure that was added last.
  Point back() const { return parts_.back().place.origin - corner_; }
  Figure group() const;

 private:
  /// Front first, with places measured from the front figure's corner.
  std::vector<Placed> parts_;
  Point corner_;  ///< The stack's top left corner, measured from the front figure's corner.
  Figure whole_;
};

/// A group that contains only `inner`, and has the same measures.
Figure holding(const FigurePtr& inner, const Affine& place = {});
/// `ground` with `addition` on top, clipped to the box of `ground`.
Figure with_cropped(const FigurePtr& ground, Figure addition);

}  // namespace grasp
