#include "paint/text_painter.h"

#include <cmath>
#include <utility>

#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr Metrics kCharacterMetrics{
    .row = 3, .margin = 2, .box_margin = 2, .space = 1, .comment_size = 1, .is_grid = true};

int whole(double coordinate) { return static_cast<int>(std::lround(coordinate)); }

}  // namespace

const Metrics& TextPainter::metrics() const { return kCharacterMetrics; }

double TextPainter::measure(std::string_view text, Face /*face*/) const {
  return display_width(text);
}

std::vector<TextRun> TextPainter::set(const Paragraph& paragraph) const {
  std::vector<TextRun> runs;
  double x = 0;
  for (const Span& span : paragraph.spans) {
    runs.push_back({runs.size(), span.text, 0, x, measure(span.text, span.face)});
    x += runs.back().width;
  }
  return runs;
}

void TextPainter::paint(Mark mark) {
  if (mark.colour.alpha < 128) return;
  const bool round = mark.radius > 0;
  switch (mark.shape) {
    case Mark::Shape::Text:
      return write(whole(mark.rect.x), static_cast<int>(std::floor(mark.rect.y)), mark.text);
    case Mark::Shape::LeftEdge:
      return side(whole(mark.rect.x), mark.rect, round ? "╭" : "┌", "│", round ? "╰" : "└");
    case Mark::Shape::RightEdge:
      return side(whole(mark.rect.x), mark.rect, round ? "╮" : "┐", "│", round ? "╯" : "┘");
    case Mark::Shape::Rectangle:
      if (mark.stroke > 0) frame(mark.rect, round);
      return;
    case Mark::Shape::Polygon:
    case Mark::Shape::Curve:
    case Mark::Shape::Figure:
      return;
  }
}

void TextPainter::put(int column, int row, std::string glyph) {
  if (column < 0 || row < 0) return;
  if (std::ssize(rows_) <= row) rows_.resize(row + 1);
  if (std::ssize(rows_[row]) <= column) rows_[row].resize(column + 1, " ");
  rows_[row][column] = std::move(glyph);
}

void TextPainter::write(int column, int row, std::string_view text) {
  std::string cluster;
  int width = 0;
  const auto flush = [&] {
    for (int i = 0; i < width; ++i) put(column++, row, std::exchange(cluster, ""));
  };
  for (const char32_t character : to_utf32(text)) {
    const std::string bytes = to_utf8({&character, 1});
    // A combining character shares the place of the one before.
    if (const int own = display_width(bytes); own > 0) {
      flush();
      width = own;
    }
    cluster += bytes;
  }
  flush();
}

void TextPainter::side(int column, const Rect& rect, const char* top, const char* middle,
                       const char* bottom) {
  const int first = whole(rect.y);
  const int last = whole(rect.bottom()) - 1;
  for (int row = first + 1; row < last; ++row) put(column, row, middle);
  put(column, first, top);
  put(column, last, bottom);
}

void TextPainter::frame(const Rect& rect, bool rounded) {
  const int left = whole(rect.x);
  const int right = whole(rect.right()) - 1;
  for (int column = left + 1; column < right; ++column) {
    put(column, whole(rect.y), rounded ? "─" : "═");
    put(column, whole(rect.bottom()) - 1, rounded ? "─" : "═");
  }
  side(left, rect, rounded ? "╭" : "╔", rounded ? "│" : "║", rounded ? "╰" : "╚");
  side(right, rect, rounded ? "╮" : "╗", rounded ? "│" : "║", rounded ? "╯" : "╝");
}

std::string TextPainter::str() const {
  std::string text;
  for (const auto& row : rows_) {
    for (const std::string& glyph : row) text += glyph;
    text.erase(text.find_last_not_of(' ') + 1);
    if (!text.empty()) text += '\n';
  }
  return text;
}

}  // namespace grasp
