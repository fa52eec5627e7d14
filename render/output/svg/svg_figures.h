#pragma once

#include <map>
#include <string>

#include "figure/layers.h"
#include "output/vector_tables.h"
#include "paint/mark.h"

namespace grasp {

/// Draws the images of an SVG. Each image, and each shape and bitmap in an image, is defined once.
class SvgFigures {
 public:
  explicit SvgFigures(SvgTable& table) : table_(table) {}

  std::string draw(const Mark& mark);

 private:
  const std::string& id_of(const FigurePtr& figure, double zoom);
  std::string draw_layer(const Layer& layer, double zoom);
  std::string draw_shape(const Layer& layer);
  std::string draw_bitmap(const Layer& layer, double zoom);

  SvgTable& table_;
  /// The ids of the figures drawn lately, at each zoom. Holding the figures keeps the addresses in
  /// `known_bitmaps_` from being reused.
  std::map<std::pair<FigurePtr, double>, std::string> known_;
  std::map<const Image*, std::string> known_bitmaps_;
};

}  // namespace grasp
