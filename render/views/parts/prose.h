#pragma once

#include <vector>

#include "trace/trace.h"
#include "views/tile.h"

namespace grasp {

/// A caption or heading, broken into lines. Sizes are in ch.
class Prose {
 public:
  static constexpr double kLineHeight = 2.3;

  /// What does not fit in `most_lines` ends in an ellipsis. Plain words are set in `face`.
  Prose(Caption caption, const Painter& ruler, double width, int most_lines,
        Face face = Face::Regular);

  Size size() const { return size_; }
  /// From the top left corner. `colour` is for plain words; code has its own.
  void draw(Painter& painter, const Theme& theme, Colour colour, bool tinted = true) const;

 private:
  Caption caption_;
  Paragraph paragraph_;
  std::vector<TextRun> runs_;
  double line_height_;
  Size size_;
};

}  // namespace grasp
