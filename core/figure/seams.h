#pragma once

#include <deque>
#include <vector>

#include "figure/layers.h"

namespace grasp {

/// A figure's layers, with a patch under each seam between opaque parts.
///
/// Where two parts meet within a pixel, each covers only a share of that pixel, and the ground
/// shows through as a pale line. A patch is one shape that spans the seam and lies wholly under the
/// two parts, so it changes nothing else.
class SeamlessLayers {
 public:
  /// `zoom` is about how many of the device's pixels a pixel of the figure takes.
  SeamlessLayers(const Figure& figure, double zoom);
  SeamlessLayers(const SeamlessLayers&) = delete;
  SeamlessLayers& operator=(const SeamlessLayers&) = delete;

  const std::vector<Layer>& layers() const { return layers_; }

 private:
  std::deque<Figure> patches_;
  std::vector<Layer> layers_;
};

}  // namespace grasp
