#pragma once

#include <optional>
#include <vector>

#include "layout/drawings/illustration.h"
#include "trace/trace.h"
#include "views/tile.h"

namespace grasp {

/// A caption or heading, broken into lines. Sizes are in ch.
class Prose {
 public:
  static constexpr double kLineHeight = 2.3;

  /// What does not fit in `most_lines` ends in an ellipsis. Plain words are set in `face`.
  Prose(const Caption& caption, const Painter& measurer, double width, int most_lines,
        Face face = Face::Regular);

  Size size() const { return size_; }
  /// Draws from the top left corner. `colour` is for plain words, while code has its syntax
  /// colours.
  void draw(Painter& painter, const Look& look, Colour colour, bool tinted = true) const;

 private:
  /// A part of a phrase: text, or a thumbnail. A thumbnail's phrase is a string of digits that is
  /// never drawn, and reserves the thumbnail's width.
  struct Part {
    Phrase phrase;
    std::optional<Illustration> inset;
  };
  static std::vector<Part> parts_of(const Caption& caption, const Painter& measurer);
  std::vector<Span> spans(Face face) const;

  std::vector<Part> parts_;
  Paragraph paragraph_;
  std::vector<TextRun> runs_;
  double line_height_;
  Size size_;
};

}  // namespace grasp
