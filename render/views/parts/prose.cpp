#include "views/parts/prose.h"

#include <algorithm>

#include "syntax/unicode.h"
#include "views/parts/drawing_items.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In ch.
constexpr double kNarrowest = 6;
/// Extra width, so that rounding does not wrap text that is given just the width that it asked for.
constexpr double kSlack = 0.01;

constexpr Size kInsetRoom{14, Prose::kLineHeight};

}  // namespace

std::vector<Prose::Part> Prose::parts_of(const Caption& caption, const Painter& measurer) {
  std::vector<Part> parts;
  for (const Phrase& phrase : caption) {
    if (phrase.drawings.empty() || measurer.metrics().is_grid) {
      parts.push_back({phrase});
      continue;
    }
    std::string_view rest = phrase.illustrated;
    const int tint = rest == kInset ? phrase.tint : -1;
    for (const DrawingPtr& drawing : phrase.drawings) {
      const std::size_t at = rest.find(kInset);
      if (at == std::string_view::npos) break;
      if (at > 0) parts.push_back({{std::string(rest.substr(0, at)), true}});
      Illustration inset = thumbnail_of(*drawing, measurer, kInsetRoom);
      const auto digits =
          std::lround(std::ceil((inset.size.width - 0.6) / measurer.measure("0", Face::Regular)));
      parts.push_back(
          {{.text = std::string(std::max(digits, 1L), '0'), .is_code = true, .tint = tint},
           std::move(inset)});
      rest.remove_prefix(at + kInset.size());
    }
    if (!rest.empty()) parts.push_back({{std::string(rest), true}});
  }
  return parts;
}

std::vector<Span> Prose::spans(Face face) const {
  std::vector<Span> spans;
  for (const auto& [phrase, inset] : parts_) {
    std::string text = phrase.text;
    std::ranges::replace(text, '\n', ' ');
    if (text == " = ") text = "\u00A0=\u00A0";  // A name stays on the line of its value.
    if (&phrase == &parts_.back().phrase) text.erase(text.find_last_not_of(' ') + 1);
    spans.push_back({escape_controls(text),
                     phrase.is_code ? face_of(ink_of(phrase.kind, phrase.role)) : face,
                     phrase.is_code});
  }
  return spans;
}

Prose::Prose(const Caption& caption, const Painter& measurer, double width, int most_lines,
             Face face)
    : parts_(parts_of(caption, measurer)),
      paragraph_{spans(face), std::max(width, kNarrowest) + kSlack, most_lines},
      runs_(measurer.set(paragraph_)),
      line_height_(measurer.metrics().is_grid ? 1 : kLineHeight),
      size_{0, line_height_} {
  for (const TextRun& run : runs_)
    size_ = larger(size_, {run.x + run.width, (run.line + 1) * line_height_});
}

void Prose::draw(Painter& painter, const Look& look, Colour colour, bool tinted) const {
  const Theme& theme = look.theme;
  for (const TextRun& run : runs_) {
    const auto& [phrase, inset] = parts_[run.span];
    const Rect rect{run.x, run.line * line_height_, run.width, line_height_};
    if (tinted && phrase.tint >= 0)
      draw_pill(painter, {rect.grown(0.28, -0.2), phrase.tint, 1}, theme);
    if (inset) {
      if (run.text == phrase.text)
        draw_inset(painter, *inset, rect.centre(), look, tinted && phrase.tint >= 0);
      continue;
    }
    painter.draw_text({rect.x, rect.centre().y}, run.text, paragraph_.spans[run.span].face,
                      phrase.is_code ? theme.ink(ink_of(phrase.kind, phrase.role)) : colour);
  }
}

}  // namespace grasp
