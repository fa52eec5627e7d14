#pragma once

#include <map>
#include <string>

#include "figure/layers.h"
#include "output/vector_tables.h"

namespace grasp {

/// The images of a film, each once, as lists of layers for page.html to draw.
class VectorFigures {
 public:
  std::size_t index_of(const FigurePtr& figure);
  /// The members `figures`, `outlines` and `bitmaps` of an object, with what is new since the last
  /// call.
  std::string take_new_entries();
  std::size_t new_entries_size() const {
    return figures_.new_entries_size() + outlines_.new_entries_size() + bitmaps_.new_entries_size();
  }

 private:
  std::string encode(const Layer& layer);

  /// Those seen lately. This keeps their parts' addresses from being reused.
  std::map<FigurePtr, std::size_t> known_;
  std::map<const Image*, std::size_t> known_bitmaps_;
  JsonTable figures_;
  JsonTable outlines_;
  JsonTable bitmaps_;
};

}  // namespace grasp
