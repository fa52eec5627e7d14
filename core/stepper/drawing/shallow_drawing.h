#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/values.h"
#include "syntax/drawing.h"

namespace grasp {

/// One level of a drawing, while it still points into the heap. A part that is Text and has a value
/// is open: that value may have a drawing of its own.
struct ShallowDrawing {
  Drawing::Form form = Drawing::Form::Text;
  Value value = nullptr;  ///< That it shows. With none, its text is all that there is.
  std::string text;
  std::string name;
  std::vector<ShallowDrawing> parts;
  bool is_row = false;   ///< Of a grid, which is shown whole.
  bool is_bare = false;  ///< A string is shown without its quotes.
  /// How its value is to be drawn if it is open, as a branch of the same kind of tree.
  enum class Branch : std::uint8_t { None, Labelled, Unlabelled, Record } branch = Branch::None;
};

/// A longer row, or a grid with a longer side, is left as text.
constexpr std::size_t kMostInRow = 10'000;
constexpr std::size_t kLongestSideOfGrid = 16;

/// The elements of a proper list or a vector, if it has at most so many.
std::optional<std::vector<Value>> row_in(Value value, std::size_t most = kMostInRow);

}  // namespace grasp
