#pragma once

#include <vector>

#include "trace/trace.h"
#include "views/tile.h"

namespace grasp {

/// A caption or heading, broken into lines. Sizes are in ch.
class Prose {
 public:
  /// What does not fit in `most_lines` ends in an ellipsis. Plain words are set in `face`.
  Prose(const Caption& caption, const Painter& ruler, double width, int most_lines,
        Face face = Face::Regular);

  Size size() const { return size_; }
  /// From the top left corner. `colour` is for plain words; code has its own.
  void draw(Painter& painter, const Theme& theme, Colour colour, bool tinted = true) const;

 private:
  struct Word {
    Phrase phrase;
    Face face;
    Rect rect;
  };
  bool add(Phrase phrase, Face face);

  const Painter& ruler_;
  double width_;
  int lines_left_;
  Point cursor_;
  Size size_;
  std::vector<Word> words_;
};

}  // namespace grasp
