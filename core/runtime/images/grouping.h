#pragma once

#include <vector>

#include "runtime/images/image_arguments.h"

namespace grasp {

/// Where an alignment's place is in a figure. Throws SchemeError if that is a missing pinhole.
Point aligned_point(const Figure& figure, Alignment alignment);

/// Lays figures one behind another, and makes a group of them.
class FigureStack {
 public:
  explicit FigureStack(const FigurePtr& front);

  /// The pile so far, as far as sizes go. It has the pinhole of the front figure.
  const Figure& whole() const { return whole_; }
  /// `at` is counted from the top left corner of the pile so far.
  void add_behind(const FigurePtr& figure, Point at);
  /// Takes the pinhole of the figure that was added last.
  void take_back_pinhole();
  void set_baseline(double baseline) { whole_.baseline = baseline; }
  /// Where the corner of the figure that was added last now is.
  Point back() const { return parts_.back().place.origin - corner_; }
  Figure group() const;

 private:
  std::vector<Placed> parts_;  ///< From the front, and counted from the front one's corner,
  Point corner_;               ///< as is the pile's own.
  Figure whole_;
};

/// A figure with nothing but another in it, and with that one's measures.
Figure holding(const FigurePtr& inner, const Affine& place = {});
/// A figure with something more on it, which is cut off at its sides.
Figure with_cropped(const FigurePtr& ground, Figure addition);

}  // namespace grasp
