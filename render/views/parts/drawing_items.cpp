#include "views/parts/drawing_items.h"

#include <algorithm>

#include "style/easing.h"

namespace grasp {
namespace {

/// An image is made for white paper, whatever the theme.
constexpr Colour kPaper{255, 255, 255};
constexpr double kDarkSquare = 0.16;
// In ch.
constexpr double kLine = 0.1;
constexpr double kRimOfPaper = 0.04;
constexpr double kPaperRadius = 0.15;
constexpr double kRoundest = 1.3;

/// An image that is scaled in a morph keeps its proportions. Any other fills its rectangle, which
/// may flip it over.
void draw_image(Painter& painter, const PlacedItem& placed) {
  const FigurePtr& figure = placed.item->figure;
  Rect rect = placed.rect;
  if (placed.scale != 1) {
    const double zoom = fitting_scale(figure->size, rect.size());
    rect = rect.grown((zoom * figure->size.width - rect.width) / 2,
                      (zoom * figure->size.height - rect.height) / 2);
  }
  painter.draw_figure(figure, rect, placed.turn);
  if (!figure->pinhole || placed.turn != 0 || figure->size.width * figure->size.height == 0) return;
  const Point hole{rect.x + rect.width * figure->pinhole->x / figure->size.width,
                   rect.y + rect.height * figure->pinhole->y / figure->size.height};
  if (!rect.contains({hole.x, hole.y})) return;
  for (const auto& [from, to] : {std::pair<Point, Point>{{rect.x, hole.y}, {rect.right(), hole.y}},
                                 {{hole.x, rect.y}, {hole.x, rect.bottom()}}})
    painter.draw_curve({from, from, to, to}, {{0, 0, 0, 128}, kRimOfPaper});
}

}  // namespace

bool is_of_drawing(const LayoutItem& item) { return item.kind >= LayoutItem::Kind::Paper; }

int level_of(const LayoutItem& item) {
  using enum LayoutItem::Kind;
  if (item.kind == DataBox || item.kind == Branch) return item.kind == DataBox ? 0 : 1;
  if (item.kind == Cell || item.kind == Disc) return 2;
  return item.kind == Paper ? 3 : item.kind == Figure ? 4 : 5;
}

Paint paint_of_drawing_item(const PlacedItem& placed, const Look& look) {
  const Theme& theme = look.theme;
  const Colour line = mix(theme.ink(Ink::Data), look.shades.quiet(Ink::Data), placed.quiet);
  const double size = std::min(placed.rect.width, placed.rect.height);
  switch (placed.item->kind) {
    case LayoutItem::Kind::Paper:
      return {look.shades.data_box_line, kPaper};
    case LayoutItem::Kind::Disc:  // A disc that is too small for a label is a filled dot.
      return {line, mix(line, theme.background, ramp(size, 0.9, 1.6))};
    case LayoutItem::Kind::Cell:
      return {mix(look.shades.data_box_line, line, ramp(size, 0.9, 1.6)),
              mix(theme.background, line, kDarkSquare * placed.nesting)};
    case LayoutItem::Kind::Branch:
    case LayoutItem::Kind::Figure:
    case LayoutItem::Kind::Text:
    case LayoutItem::Kind::Ellipsis:
    case LayoutItem::Kind::Note:
    case LayoutItem::Kind::RoundBox:
    case LayoutItem::Kind::SquareBox:
    case LayoutItem::Kind::DataBox:
      break;
  }
  return {line};
}

void draw_drawing_item(Painter& painter, const PlacedItem& placed, const Paint& paint) {
  const LayoutItem& item = *placed.item;
  const Rect& rect = placed.rect;
  if (item.kind == LayoutItem::Kind::Figure) return draw_image(painter, placed);
  if (item.kind == LayoutItem::Kind::Branch) {
    const Point from{rect.x, rect.y};
    const Point to{rect.right(), rect.bottom()};
    return painter.draw_curve({from, from, to, to},
                              {paint.ink, std::min(kLine, 0.04 + distance(from, to) / 30)});
  }
  const double size = std::min(rect.width, rect.height);
  const double radius = item.kind == LayoutItem::Kind::Disc    ? std::min(size / 2, kRoundest)
                        : item.kind == LayoutItem::Kind::Paper ? kPaperRadius
                                                               : 0;
  painter.draw_rectangle(rect, {paint.fill, 0, radius});
  painter.draw_rectangle(
      rect,
      {paint.ink, item.kind == LayoutItem::Kind::Paper ? kRimOfPaper : std::min(kLine, size / 16),
       radius});
}

void draw_inset(Painter& painter, const Illustration& inset, Point at, const Look& look,
                bool on_pill, double quiet) {
  const auto moved = painter.translate(at.x - inset.size.width / 2, at.y - inset.size.height / 2);
  std::vector<PlacedItem> placed_items;
  for (const LayoutItem& item : inset.items) {
    if (!on_pill || item.kind != LayoutItem::Kind::DataBox)
      placed_items.emplace_back(PlacedItem{&item, item.rect}).quiet = quiet;
  }
  draw_items(painter, placed_items, look);
}

}  // namespace grasp
