#pragma once

#include <utility>
#include <vector>

#include "layout/layout.h"
#include "syntax/drawing.h"

namespace grasp {

/// A drawing, or a part of one, as measured items in ch. Node numbers count from the drawn node, as
/// the Drawing's do.
struct Illustration {
  Size size;
  std::vector<LayoutItem> items;
  /// The rectangle of each part that has a node, outer parts first.
  std::vector<std::pair<NodeId, Rect>> rects;

  /// Adds the items of another illustration, scaled about its top left corner. `size` does not
  /// change.
  void add(const Illustration& part, Point corner, double scale = 1);
};

/// A drawing at full size, with `zoom` ch for each pixel of an image.
Illustration illustration_of(const Drawing& drawing, const Painter& measurer, double zoom);
/// A small form of a drawing, no taller than the room and only a little wider. Any text in it has
/// its full size.
Illustration thumbnail_of(const Drawing& drawing, const Painter& measurer, Size room);

/// One zoom for all the images in a term, so that they can be compared and be seen to combine.
double zoom_for(const Term& term);

}  // namespace grasp
