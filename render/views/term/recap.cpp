#include "views/term/recap.h"

#include <cmath>

#include "views/parts/boxes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kArrowLength = 2;
constexpr double kArrowSpan = 4;
constexpr double kRecapGap = 0.8;

/// Just enough to break a tie in favour of a row.
constexpr Cost kCostInColumn = 0.01;
/// The limit on the cost of folding the first term, which the viewer has seen. The limit is far
/// below kFocusCost, so the first term folds before the value does.
constexpr Cost kMostCostOfStart = 3;

void shift_layout(Layout& layout, Point by) {
  for (Rect& rect : layout.rects) rect = rect.moved(by.x, by.y);
  for (LayoutItem& item : layout.items) item.rect = item.rect.moved(by.x, by.y);
}

}  // namespace

Recap::Recap(const Term& start, const Term& value, const Look& look, Fidelity fidelity)
    : start_(start),
      value_(value),
      look_(look),
      start_fitter_(start, {.reached = {0}, .is_recalled = true}, look.measurer, {fidelity}),
      value_fitter_(value, {.whole = {0}}, look.measurer, {fidelity}) {}

Recap::Pairing Recap::best(Size room) const {
  // Where nothing fits, the two are shrunk together.
  Pairing best{start_size_options_.back().size, value_size_options_.back().size, false, HUGE_VAL};
  for (const bool in_a_row : {true, false}) {
    for (const SizeOption& size_option : start_size_options_) {
      const Size start = size_option.size;
      const Size left = in_a_row
                            ? Size{room.width - start.width - kArrowSpan, room.height}
                            : Size{room.width - kArrowSpan, room.height - start.height - kRecapGap};
      const Cost value_cost = grasp::cost_in(value_size_options_, left);
      const Cost total = std::min(size_option.cost, kMostCostOfStart) + value_cost +
                         (in_a_row ? 0 : kCostInColumn);
      if (fits(start, room) && left.width > 0 && left.height > 0 && total < best.cost)
        best = {start, left, in_a_row, total};
    }
  }
  return best;
}

Recap::Arranged Recap::arrange(Size room) const {
  const Pairing pairing = best(room);
  Layout start = typeset(start_, start_fitter_.fit(pairing.start), look_.measurer).layout;
  Layout value = typeset(value_, value_fitter_.fit(pairing.value), look_.measurer).layout;
  const Size a = start.size;
  const Size b{value.size.width + kArrowSpan, value.size.height};
  const Size size = pairing.in_a_row
                        ? Size{a.width + b.width, std::max(a.height, b.height)}
                        : Size{std::max(a.width, b.width), a.height + kRecapGap + b.height};
  const Point corner = pairing.in_a_row ? Point{a.width, (size.height - b.height) / 2}
                                        : Point{(size.width - b.width) / 2, a.height + kRecapGap};
  shift_layout(start, pairing.in_a_row ? Point{0, (size.height - a.height) / 2}
                                       : Point{(size.width - a.width) / 2, 0});
  shift_layout(value, {corner.x + kArrowSpan, corner.y});
  return {size,
          std::move(start),
          {corner.x + (kArrowSpan - kArrowLength) / 2, corner.y + b.height / 2},
          std::move(value)};
}

void draw_recap(Painter& painter, const Recap::Arranged& recap, const Look& look) {
  constexpr double kBarb = 0.5;
  draw_items(painter, still(recap.start), look);
  const Point tail = recap.arrow;
  const Point tip{tail.x + kArrowLength, tail.y};
  for (const Point from :
       {tail, Point{tip.x - kBarb, tip.y - kBarb}, Point{tip.x - kBarb, tip.y + kBarb}})
    painter.draw_curve({from, from, tip, tip}, {look.theme.value.line, 0.14});
}

}  // namespace grasp
