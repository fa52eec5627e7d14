#include "film/label.h"

namespace grasp {
namespace {

constexpr int kMostLines = 4;

}  // namespace

Prose Label::prose(double width) const {
  return {text_, look_.measurer, width / look_.ch(font_), kMostLines, face_};
}

Size Label::extent(Size limit) const {
  const Size in_ch = prose(limit.width).size();
  return {in_ch.width * look_.ch(font_), in_ch.height * look_.ch(font_)};
}

void Label::arrange(const Rect& room) {
  Tile::arrange(room);
  arranged_ = prose(room.width);
}

void Label::draw(Painter& painter, const Moment& /*moment*/) const {
  const Prose& text = *arranged_;
  const double scale = std::min(look_.ch(font_), fitting_scale(text.size(), room().size()));
  const auto moved = painter.translate(room().x, room().y);
  const auto scaled = painter.with_stretch(scale, scale);
  text.draw(painter, look_, look_.theme.text);
}

}  // namespace grasp
