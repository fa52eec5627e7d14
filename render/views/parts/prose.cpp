#include "views/parts/prose.h"

#include "layout/lines.h"
#include "syntax/unicode.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

constexpr double kLineHeight = 2.3;

double line_height(const Painter& ruler) { return ruler.metrics().is_grid ? 1 : kLineHeight; }

}  // namespace

Prose::Prose(const Caption& caption, const Painter& ruler, double width, int most_lines, Face face)
    : ruler_(ruler),
      width_(std::max(width, 6.0)),
      lines_left_(most_lines - 1),
      size_{0, line_height(ruler)} {
  for (const Phrase& phrase : caption) {
    const Face own = phrase.is_code ? face_of(ink_of(phrase.kind, phrase.role)) : face;
    // Code stays in one piece if it can.
    for (std::string_view rest = phrase.text; !rest.empty();) {
      const std::size_t space = phrase.is_code ? std::string_view::npos : rest.find_first_of(" \n");
      Phrase word = phrase;
      word.text = rest.substr(0, space);
      rest.remove_prefix(std::min(word.text.size() + 1, rest.size()));
      for (std::string& part : break_lines(word.text, own, ruler, width_, most_lines)) {
        word.text = std::move(part);
        if (!add(word, own)) return;
      }
      if (space != std::string_view::npos) cursor_.x += ruler.measure(" ", own);
    }
  }
}

bool Prose::add(Phrase phrase, Face face) {
  if (phrase.text.empty()) return true;
  double width = ruler_.measure(phrase.text, face);
  const bool overflows = cursor_.x + width > width_ + 1e-6 && !words_.empty();
  if (overflows && lines_left_ > 0) {
    --lines_left_;
    cursor_ = {0, cursor_.y + line_height(ruler_)};
  } else if (overflows) {
    phrase = {"…"};
    width = 1;
    cursor_.x = std::min(cursor_.x, width_);
  }
  const bool cut = overflows && cursor_.x > 0;
  words_.push_back({std::move(phrase), face, {cursor_.x, cursor_.y, width, line_height(ruler_)}});
  cursor_.x += width;
  size_ = larger(size_, {cursor_.x, cursor_.y + line_height(ruler_)});
  return !cut;
}

void Prose::draw(Painter& painter, const Theme& theme, Colour colour, bool tinted) const {
  for (const auto& [phrase, face, rect] : words_) {
    if (tinted && phrase.tint >= 0)
      draw_pill(painter, {rect.grown(0.28, -0.2), phrase.tint, 1}, theme);
    painter.draw_text({rect.x, rect.centre().y}, phrase.text, face,
                      phrase.is_code ? theme.ink(ink_of(phrase.kind, phrase.role)) : colour);
  }
}

}  // namespace grasp
