#include "views/store/store_view.h"

#include <cmath>

#include "style/phases.h"
#include "views/parts/card.h"

namespace grasp {
namespace {

using Box = StoreDiagram::Box;

// In ch.
constexpr double kStroke = 0.11;
constexpr double kRadius = 0.25;
constexpr double kDot = 0.24;
constexpr double kArrowHead = 0.7;

void draw_arrow(Painter& painter, StoreDiagram::Arrow arrow, Colour colour) {
  const Point tip = arrow[3];
  const double length = std::max(std::hypot(tip.x - arrow[2].x, tip.y - arrow[2].y), 1e-6);
  const Point back{(arrow[2].x - tip.x) / length * kArrowHead,
                   (arrow[2].y - tip.y) / length * kArrowHead};
  arrow[3] = {tip.x + back.x, tip.y + back.y};
  painter.draw_rectangle(Rect{arrow[0].x, arrow[0].y}.grown(kDot, kDot), {colour, 0, kDot});
  painter.draw_curve({arrow.begin(), arrow.end()}, {colour, kStroke});
  painter.draw_polygon({tip,
                        {arrow[3].x - back.y * 0.45, arrow[3].y + back.x * 0.45},
                        {arrow[3].x + back.y * 0.45, arrow[3].y - back.x * 0.45}},
                       colour);
}

/// One box on its way from one state to the next. If it is on one side only, it is both.
struct Changing {
  const Box& from;
  const Box& to;
  double presence;
  double motion;

  Rect rect() const { return mix(from.rect, to.rect, ease(motion)); }
  /// A value changes when the flight that brings it lands.
  double arrival() const { return morph_phase::kArrive.rise(motion); }

  void draw_frame(Painter& painter, const Theme& theme) const {
    const auto faded = painter.with_intensity(presence);
    painter.draw_rectangle(rect(), {theme.background, 0, kRadius});
    painter.draw_rectangle(rect(), {theme.edge, kStroke, kRadius});
    const double name = painter.measure(to.name, Face::Regular);
    if (name > 0)
      painter.draw_text({rect().x - 0.8 - name, rect().centre().y}, to.name, Face::Regular,
                        theme.cell);
    const bool same = from.text == to.text && from.struck == to.struck;
    if (!same) draw_content(painter, from, morph_phase::kDisplace.fall(motion), theme);
    draw_content(painter, to, same ? 1 : arrival(), theme);
  }

  void draw_content(Painter& painter, const Box& box, double intensity, const Theme& theme) const {
    const auto faded = painter.with_intensity(intensity);
    const Rect inner = rect().grown(-0.15, -0.15);
    const Point low{inner.x, inner.bottom()};
    const Point high{inner.right(), inner.y};
    if (box.struck) painter.draw_curve({low, low, high, high}, {theme.comment, kStroke});
    if (box.text.empty()) return;
    const Face face = face_of(box.ink);
    const double width = painter.measure(box.text, face);
    const double scale = std::min(1.0, inner.width / width);
    const auto moved = painter.translate(inner.centre().x, inner.centre().y);
    const auto scaled = painter.with_stretch(scale, scale);
    painter.draw_text({-width / 2, 0}, box.text, face, theme.ink(box.ink));
  }

  /// An arrow swings to its new target, grows out of its box, or shrinks back into it.
  void draw_pointer(Painter& painter, const Theme& theme) const {
    if (!from.arrow && !to.arrow) return;
    const auto or_point = [](const Box& box) {
      const Point dot = box.rect.centre();
      return box.arrow.value_or(StoreDiagram::Arrow{dot, dot, dot, dot});
    };
    StoreDiagram::Arrow arrow;
    for (std::size_t i = 0; i < arrow.size(); ++i)
      arrow[i] = mix(or_point(from)[i], or_point(to)[i], ease(motion));
    const auto faded = painter.with_intensity(
        presence * mix(from.arrow ? 1 : 0, to.arrow ? 1 : 0, morph_phase::kArrows.rise(motion)));
    draw_arrow(painter, arrow, theme.text);
  }
};

std::vector<Changing> changes(const StoreDiagram& before, const StoreDiagram& after,
                              double motion) {
  std::vector<Changing> all;
  std::map<StoreDiagram::Key, std::pair<const Box*, const Box*>> sides;
  for (const auto& [key, box] : before.boxes) sides[key].first = &box;
  for (const auto& [key, box] : after.boxes) sides[key].second = &box;
  for (const auto& [key, side] : sides) {
    const auto [from, to] = side;
    const double presence = to == nullptr     ? morph_phase::kOldBoxes.fall(motion)
                            : from == nullptr ? morph_phase::kNewBoxes.rise(motion)
                                              : 1;
    all.push_back({from != nullptr ? *from : *to, to != nullptr ? *to : *from, presence, motion});
  }
  return all;
}

constexpr Switch kStore{"store", "No panel for what is assigned to or mutated"};

void add_store_view(Surroundings& views, const RunPtr& run, const Look& look,
                    const Switches& switches) {
  if (!switches.is_on(kStore.name)) return;
  auto view = std::make_unique<StoreView>(run, look);
  if (view->is_needed()) views.cards.push_back(std::move(view));
}

std::vector<std::string> store_lines(const State& state, const Switches& switches) {
  if (!switches.is_on(kStore.name)) return {};
  std::vector<std::string> lines;
  for (const Store::Entry& entry : state.store.entries)
    lines.push_back(entry.name + " = " + entry.content.text);
  return lines;
}

}  // namespace

StoreView::StoreView(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {
  for (std::size_t i = 0; i <= run_->size(); ++i)
    largest_ = larger(largest_, lay_out(run_->state(i)->store, look.ruler).size);
}

Size StoreView::size() const { return headed_card_around(largest_, kStore.name); }

std::optional<Point> StoreView::locate(const Anchor& anchor, std::size_t step, Side side,
                                       double /*width*/) const {
  if (anchor.site != Anchor::Site::Store) return std::nullopt;
  const StoreDiagram diagram =
      lay_out(run_->state(step + (side == Side::After ? 1 : 0))->store, look_.ruler);
  const auto box = diagram.boxes.find({anchor.key, anchor.part});
  if (box == diagram.boxes.end()) return std::nullopt;
  return box->second.rect.moved(kUnderHeading.x, kUnderHeading.y).centre();
}

void StoreView::draw(Painter& painter, const Moment& moment) const {
  const StoreDiagram before = lay_out(run_->state(moment.state)->store, look_.ruler);
  const StoreDiagram after =
      moment.motion > 0 ? lay_out(run_->state(moment.state + 1)->store, look_.ruler) : before;
  // The card holds just what is there, and is not there while the store is empty.
  const bool fills = before.boxes.empty();
  const bool empties = after.boxes.empty();
  const auto faded = painter.with_intensity(
      (fills ? morph_phase::kSplit.rise(moment.motion) : 1) *
      (empties ? morph_phase::kOldBoxes.fall(moment.motion) : 1) * (fills && empties ? 0 : 1));
  const Size from = fills ? after.size : before.size;
  const Size to = empties ? before.size : after.size;
  draw_headed_card(painter, mix(from, to, ease(moment.motion)), kStore.name, look_);
  const auto inside = painter.translate(kUnderHeading.x, kUnderHeading.y);
  const std::vector<Changing> boxes = changes(before, after, moment.motion);
  for (const Changing& box : boxes) box.draw_frame(painter, look_.theme);
  for (const Changing& box : boxes) box.draw_pointer(painter, look_.theme);
}

ViewKind store_view() { return {{kStore}, add_store_view, store_lines}; }

}  // namespace grasp
