#pragma once

#include <unordered_map>

#include "paint/cairo_painter.h"
#include "paint/handles.h"

namespace grasp {

/// Draws marks through cached masks of their coverage. Most marks that are drawn again have only
/// changed colour, or lie near a mark that moved. Only one thread may use a cache at a time.
class MaskCache {
 public:
  /// The pixels are the same whether or not the mark's mask was in the cache.
  void draw(cairo_t* cairo, const Mark& mark, const Picture& picture);

 private:
  struct ShapeHash {
    std::size_t operator()(const Mark& mark) const { return hash_of_place(mark); }
  };
  using Masks = std::unordered_map<Mark, SurfacePtr, ShapeHash>;

  cairo_surface_t* mask_for(Mark shape, const PixelRect& area);

  // A mask that goes unused for a whole generation is dropped.
  Masks young_;
  Masks old_;
  std::size_t young_bytes_ = 0;
};

}  // namespace grasp
