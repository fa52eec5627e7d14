#pragma once

#include <string>
#include <vector>

#include "paint/mark.h"

namespace grasp {

/// A part of a paragraph in one style.
struct Span {
  std::string text;
  Face face = Face::Regular;
  bool is_code = false;  ///< Code reads from left to right, and stays on one line if it can.
};

/// A part of a span that is drawn in one piece. Lengths are in ch.
struct TextRun {
  std::size_t span;
  std::string text;
  int line;
  double x;
  double width;
};

/// Text to be broken into lines. An ellipsis replaces what does not fit in `most_lines`.
struct Paragraph {
  std::vector<Span> spans;
  double width;
  int most_lines;
};

}  // namespace grasp
