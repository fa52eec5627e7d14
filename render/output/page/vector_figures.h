#pragma once

#include <map>
#include <string>

#include "figure/layers.h"
#include "output/vector_tables.h"

namespace grasp {

/// The images of a film, each once, as lists of layers for script/figures.js to draw.
class VectorFigures {
 public:
  std::size_t index_of(const FigurePtr& figure);
  /// The JSON members `figures`, `outlines` and `bitmaps`, with the entries added since the last
  /// call.
  std::string take_new_entries();
  std::size_t new_entries_size() const {
    return figures_.new_entries_size() + outlines_.new_entries_size() + bitmaps_.new_entries_size();
  }

 private:
  std::string encode(const Layer& layer);

  /// The figures seen lately. Holding them keeps alive the bitmaps that `known_bitmaps_` points to.
  std::map<FigurePtr, std::size_t> known_;
  std::map<const Image*, std::size_t> known_bitmaps_;
  JsonTable figures_;
  JsonTable outlines_;
  JsonTable bitmaps_;
};

}  // namespace grasp
