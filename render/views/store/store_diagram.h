#pragma once

#include <array>
#include <map>
#include <optional>

#include "layout/layout.h"
#include "trace/store.h"

namespace grasp {

/// A store as named cells and box-and-pointer diagrams, in ch from its top left corner.
struct StoreDiagram {
  /// An entry's id and 0, or a pair's id and its half.
  using Key = std::pair<std::uint64_t, int>;
  /// A cubic curve, from a box's dot to the pair that it points at.
  using Arrow = std::array<Point, 4>;
  struct Box {
    Rect rect;
    std::string name;  ///< Stands to its left.
    std::string text;  ///< Empty if it holds a pointer, or is struck through.
    Ink ink = Ink::Text;
    bool struck = false;  ///< It holds the empty list.
    std::optional<Arrow> arrow;
  };

  std::map<Key, Box> boxes;
  Size size;
};

StoreDiagram lay_out(const Store& store, const Painter& ruler);

}  // namespace grasp
