#include "views/parts/card.h"

namespace grasp {
namespace {

constexpr Size kCardPadding{26, 20};
constexpr double kCardRadius = 18;
constexpr double kHeadedFont = 38;
/// In ch.
constexpr Size kHeading{9, 2.3};
constexpr double kHeadingSize = 0.8;

Size with_heading(Size content) {
  return {std::max(content.width, kHeading.width), content.height + kHeading.height};
}

}  // namespace

Rect card_interior(const Rect& card, const Look& look) {
  const Rect inner = card.grown(-look.gap(kCardPadding.width), -look.gap(kCardPadding.height));
  return {inner.x, inner.y, std::max(inner.width, 1e-3), std::max(inner.height, 1e-3)};
}

Size card_around(Size interior, const Look& look) {
  return {interior.width + 2 * look.gap(kCardPadding.width),
          interior.height + 2 * look.gap(kCardPadding.height)};
}

void draw_card(Painter& painter, const Rect& card, const Look& look) {
  painter.draw_rectangle(card, {look.theme.panel, 0, look.gap(kCardRadius)});
}

InsideCard enter_card(Painter& painter, const Rect& card, double ch, double intensity,
                      const Look& look) {
  const Rect inner = card_interior(card, look);
  return {painter.translate(inner.x, inner.y), painter.with_stretch(ch, ch),
          painter.with_intensity(intensity)};
}

double headed_card_ch(Size content, Size room, const Look& look) {
  const Size inner = card_interior({0, 0, room.width, room.height}, look).size();
  return std::min(fitting_scale(with_heading(content), inner), look.ch(kHeadedFont));
}

Size headed_card_size(Size content, Size room, const Look& look) {
  const double ch = headed_card_ch(content, room, look);
  return card_around({with_heading(content).width * ch, with_heading(content).height * ch}, look);
}

Rect under_heading(const Rect& part, const Rect& room, double ch, const Look& look) {
  const Rect inner = card_interior(room, look);
  return {inner.x + part.x * ch, inner.y + (part.y + kHeading.height) * ch, part.width * ch,
          part.height * ch};
}

InsideCard draw_headed_card(Painter& painter, std::string_view heading, Size content,
                            const Rect& room, const Look& look) {
  const double ch = headed_card_ch(content, room.size(), look);
  const Size size = headed_card_size(content, room.size(), look);
  draw_card(painter, {room.x, room.y, size.width, size.height}, look);
  {
    const auto inside = enter_card(painter, room, ch * kHeadingSize, 1, look);
    painter.draw_text({0, 0.9}, heading, Face::Italic, look.theme.comment);
  }
  return enter_card(painter, room.moved(0, kHeading.height * ch), ch, 1, look);
}

}  // namespace grasp
