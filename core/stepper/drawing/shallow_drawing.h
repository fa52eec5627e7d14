#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/values.h"
#include "syntax/drawing.h"

namespace grasp {

/// One level of a drawing, which still points into the heap. A part whose form is Text and that has
/// a value is called open: that value may yet get a drawing of its own.
struct ShallowDrawing {
  Drawing::Form form = Drawing::Form::Text;
  Value value = nullptr;  ///< The value that is shown. If null, only `text` is shown.
  std::string text;
  std::string name;
  std::vector<ShallowDrawing> parts;
  bool is_row = false;   ///< Whether this is a row of a grid, which is never abridged.
  bool is_bare = false;  ///< Whether a string is shown without its quotes.
  /// For an open part that is a child of a tree, the kind of tree to draw its value as.
  enum class Branch : std::uint8_t { None, Labelled, Unlabelled, Record } branch = Branch::None;
};

/// A longer row, or a grid with a longer side, is left as text.
constexpr std::size_t kMostInRow = 10'000;
constexpr std::size_t kLongestSideOfGrid = 16;

/// The elements of a proper list or a vector, if there are at most `most`.
std::optional<std::vector<Value>> row_in(Value value, std::size_t most = kMostInRow);

}  // namespace grasp
