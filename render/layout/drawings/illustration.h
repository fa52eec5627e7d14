#pragma once

#include <utility>
#include <vector>

#include "layout/layout.h"
#include "syntax/drawing.h"

namespace grasp {

/// A drawing, or a part of one, as measured pieces in ch. Nodes are counted as the drawing counts
/// them.
struct Illustration {
  Size size;
  std::vector<LayoutItem> items;
  std::vector<std::pair<NodeId, Rect>> rects;  ///< Of each part that has a node, the outer first.

  /// Lays another on it, scaled about its top left corner. That does not change the size.
  void add(const Illustration& part, Point corner, double scale = 1);
};

/// At full size, with `zoom` ch for each pixel of an image.
Illustration illustration_of(const Drawing& drawing, const Painter& measurer, double zoom);
/// No taller than the room, and only a little wider. What text it has is of full size.
Illustration thumbnail_of(const Drawing& drawing, const Painter& measurer, Size room);

/// One zoom for all the images in a term, so that they can be compared and be seen to combine.
double zoom_for(const Term& term);

}  // namespace grasp
