#include "views/parts/prose.h"

#include <algorithm>

#include "syntax/unicode.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In ch.
constexpr double kNarrowest = 6;
/// So that text which is given just the width that it asked for is not wrapped by rounding.
constexpr double kSlack = 0.01;

std::vector<Span> spans_of(const Caption& caption, Face face) {
  std::vector<Span> spans;
  for (const Phrase& phrase : caption) {
    std::string text = phrase.text;
    std::ranges::replace(text, '\n', ' ');
    if (text == " = ") text = "\u00A0=\u00A0";  // A name stays on the line of its value.
    if (&phrase == &caption.back()) text.erase(text.find_last_not_of(' ') + 1);
    spans.push_back({escape_controls(text),
                     phrase.is_code ? face_of(ink_of(phrase.kind, phrase.role)) : face,
                     phrase.is_code});
  }
  return spans;
}

}  // namespace

Prose::Prose(Caption caption, const Painter& ruler, double width, int most_lines, Face face)
    : caption_(std::move(caption)),
      paragraph_{spans_of(caption_, face), std::max(width, kNarrowest) + kSlack, most_lines},
      runs_(ruler.set(paragraph_)),
      line_height_(ruler.metrics().is_grid ? 1 : kLineHeight),
      size_{0, line_height_} {
  for (const TextRun& run : runs_)
    size_ = larger(size_, {run.x + run.width, (run.line + 1) * line_height_});
}

void Prose::draw(Painter& painter, const Theme& theme, Colour colour, bool tinted) const {
  for (const TextRun& run : runs_) {
    const Phrase& phrase = caption_[run.span];
    const Rect rect{run.x, run.line * line_height_, run.width, line_height_};
    if (tinted && phrase.tint >= 0)
      draw_pill(painter, {rect.grown(0.28, -0.2), phrase.tint, 1}, theme);
    painter.draw_text({rect.x, rect.centre().y}, run.text, paragraph_.spans[run.span].face,
                      phrase.is_code ? theme.ink(ink_of(phrase.kind, phrase.role)) : colour);
  }
}

}  // namespace grasp
