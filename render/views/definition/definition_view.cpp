#include "views/definition/definition_view.h"

#include <algorithm>
#include <utility>

#include "style/phases.h"
#include "views/parts/boxes.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

constexpr Switch kPanel{"panel", "No panel for the definition in use"};

ViewPtr make_definition_view(const RunPtr& run, const Look& look, const Switches& switches) {
  if (!switches.is_on(kPanel.name)) return nullptr;
  auto view =
      std::make_unique<DefinitionView>([run](std::size_t state) { return panel_at(*run, state); },
                                       run->size(), look, switches.is_on(kHighlight.name));
  return view->is_needed() ? std::move(view) : nullptr;
}

}  // namespace

Panel panel_at(const Run& run, std::size_t state) {
  if (state < run.size()) return run.step(state)->panel;
  return state == 0 ? Panel{} : Panel{run.step(state - 1)->panel.definition};
}

DefinitionView::DefinitionView(std::function<Panel(std::size_t)> panel_at, std::size_t steps,
                               const Look& look, bool highlights, double font)
    : panel_at_(std::move(panel_at)),
      steps_(steps),
      look_(look),
      highlights_(highlights),
      font_(font) {
  std::vector<Size> sizes;
  std::shared_ptr<const Term> last;
  for (std::size_t i = 0; i <= steps; ++i) {
    const Panel panel{panel_at_(i).definition};
    if (!panel.definition || panel.definition == std::exchange(last, panel.definition)) continue;
    if (!first_.definition) first_ = panel;
    const Size size = lay_out(*panel.definition, look.ruler, {look.indent}).size;
    if (std::ranges::any_of(sizes, [&](Size other) { return larger(size, other) == other; }))
      continue;
    sizes.push_back(size);
    largest_.push_back(panel);
  }
}

DefinitionView::Card DefinitionView::fit(const Panel& panel, Size room) const {
  const Term& term = *panel.definition;
  const Size inner = card_interior({0, 0, room.width, room.height}, look_).size();
  const double least = look_.ch(kLeastCardFont);
  Layout layout = lay_out_within({inner.width / least, inner.height / least}, term, look_.ruler,
                                 look_.indent, std::max(panel.focus, 0));
  const double ch = std::min(fitting_scale(layout.size, inner), look_.ch(font_));
  const Size size = card_around({layout.size.width * ch, layout.size.height * ch}, look_);
  return {panel, std::move(layout), ch, size};
}

Size DefinitionView::extent(Size limit) const {
  Size size;
  for (const Panel& panel : largest_) size = larger(size, fit(panel, limit).size);
  return size;
}

void DefinitionView::arrange(const Rect& room) {
  Tile::arrange(room);
  cards_.clear();
}

/// Where a step has no definition, the first that there is keeps the place from standing empty.
const DefinitionView::Card& DefinitionView::card(std::size_t state) const {
  std::erase_if(cards_, [&](const auto& entry) {
    return entry.first + 1 < state || entry.first > state + 1;
  });
  if (const auto known = cards_.find(state); known != cards_.end()) return known->second;
  const Panel panel = panel_at_(state);
  // A hair more, lest rounding make the largest card too large for the room that it asked for.
  return cards_[state] = fit(panel.definition ? panel : first_, room().grown(1e-6, 1e-6).size());
}

void DefinitionView::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, steps_);
  const Card& old = card(moment.shift < 1 ? moment.state - 1 : moment.state);
  const Card& now = card(moment.state);
  const bool same =
      old.layout.rects == now.layout.rects &&
      std::ranges::equal(old.layout.pieces, now.layout.pieces, {}, &Piece::text, &Piece::text);
  const double leaving =
      (same ? shift_phase::kMarks : shift_phase::kOldDefinition).fall(moment.shift);
  const double arriving =
      (same ? shift_phase::kMarks : shift_phase::kNewDefinition).rise(moment.shift);
  const auto frame = [&](const Card& card) {
    return Rect{room().x, room().y, card.size.width, card.size.height};
  };
  draw_card(painter, mix(frame(old), frame(now), ease(moment.shift)), look_);
  draw_marks(painter, old, leaving);
  draw_marks(painter, now, arriving);
  if (!same) draw_code(painter, old, leaving);
  draw_code(painter, now, same ? 1 : arriving);
}

void DefinitionView::draw_marks(Painter& painter, const Card& card, double intensity) const {
  if (!highlights_) return;
  const auto inside = enter_card(painter, room(), card.ch, intensity, look_);
  const Term& term = *card.panel.definition;
  if (const NodeId focus = card.panel.focus; focus != kNoNode) {
    painter.draw_rectangle(highlight_outline(card.layout.rects[focus], term[focus]),
                           {look_.theme.redex.wash, 0, 0.5});
    painter.draw_rectangle(highlight_outline(card.layout.rects[focus], term[focus]),
                           {look_.theme.redex.line, 0.12, 0.5});
  }
  std::vector<Pill> pills;
  add_pills({term, card.layout}, card.panel.tints, 1, pills);
  for (const Pill& pill : pills) draw_pill(painter, pill, look_.theme);
}

void DefinitionView::draw_code(Painter& painter, const Card& card, double intensity) const {
  const auto inside = enter_card(painter, room(), card.ch, intensity, look_);
  draw_poses(painter, still(card.layout), look_.theme);
}

ViewKind definition_view() { return {ViewKind::Place::BesideTerm, {kPanel}, make_definition_view}; }

}  // namespace grasp
