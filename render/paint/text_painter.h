#pragma once

#include <string>
#include <vector>

#include "paint/painter.h"

namespace grasp {

/// Draws on a grid of characters, with boxes in box-drawing characters. The grid has no colour, so
/// fills are left out, and so is anything at less than half intensity.
class TextPainter final : public Painter {
 public:
  const Metrics& metrics() const override;
  double measure(std::string_view text, Face face) const override;
  /// Sets all the spans on one line, in the order given: a terminal wraps and reorders text for
  /// itself.
  std::vector<TextRun> set(const Paragraph& paragraph) const override;

  /// What was drawn, with no trailing spaces and no empty lines above or below.
  std::string str() const;

 private:
  void paint(Mark mark) override;
  void put(int column, int row, std::string glyph);
  void write(int column, int row, std::string_view text);
  void side(int column, const Rect& rect, const char* top, const char* middle, const char* bottom);
  void frame(const Rect& rect, bool rounded);

  std::vector<std::vector<std::string>> rows_;
};

}  // namespace grasp
