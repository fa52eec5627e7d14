#include "film/diagram_pane.h"

#include <algorithm>

#include "film/framing/legibility.h"
#include "film/framing/sequence.h"
#include "style/easing.h"

namespace grasp {
namespace {

/// In pixels of a 1080p frame.
constexpr double kDiagramGap = 64;

std::vector<double> diagram_fonts(bool any_size) {
  constexpr double kTiniest = 3;
  constexpr double kRatio = 0.94;
  std::vector<double> fonts(std::begin(kPanelFonts), std::end(kPanelFonts));
  for (double font = kLeastFont * kRatio; any_size && font > kTiniest; font *= kRatio)
    fonts.push_back(font);
  return fonts;
}

std::vector<Rect> equal_parts(const Rect& area, Axis axis, std::size_t count, double gap) {
  const Size whole = along(axis, area.size());
  const double length = std::max((whole.width + gap) / static_cast<double>(count) - gap, 1.0);
  std::vector<Rect> parts;
  for (std::size_t i = 0; i < count; ++i) {
    const Size corner = along(axis, {static_cast<double>(i) * (length + gap), 0});
    const Size size = along(axis, {length, whole.height});
    parts.push_back({area.x + corner.width, area.y + corner.height, size.width, size.height});
  }
  return parts;
}

/// The mean cost of a view's states in a room. One state that cannot fit would shrink all the
/// others, so the worst cost of shrinking is added in full.
Cost mean_cost(const std::vector<std::vector<DiagramSizeOption>>& states, Size room) {
  Cost sum = 0;
  Cost worst = 0;
  for (const std::vector<DiagramSizeOption>& size_options : states) {
    Cost least = HUGE_VAL;
    Cost shrinking = HUGE_VAL;
    for (const DiagramSizeOption& size_option : size_options) {
      shrinking = std::min(shrinking, cost_of_shrinking(size_option.size, room));
      if (fits(size_option.size, room)) least = std::min(least, size_option.cost);
    }
    if (shrinking > 0) least = std::ranges::max(size_options, {}, &DiagramSizeOption::cost).cost;
    sum += least;
    worst = std::max(worst, shrinking);
  }
  return sum / static_cast<double>(states.size()) + worst;
}

}  // namespace

DiagramPane::SizeOptions DiagramPane::size_options(StateRange range) const {
  SizeOptions all(views_.size());
  for (const std::size_t state : sample_of(range)) {
    for (std::size_t i = 0; i < views_.size(); ++i)
      all[i].push_back(views_[i]->size_options(state));
  }
  return all;
}

DiagramPane::Fit DiagramPane::best_fit(const SizeOptions& size_options, const Rect& area,
                                       bool any_size) const {
  Fit best;
  for (const Axis axis : {Axis::Below, Axis::Beside}) {
    const std::vector<Rect> rooms = equal_parts(area, axis, views_.size(), look_.gap(kDiagramGap));
    for (const double font : diagram_fonts(any_size)) {
      const Cost cost = cost_in(size_options, {rooms, font});
      if (cost < best.cost) best = {rooms, font, cost};
    }
  }
  return best;
}

Cost DiagramPane::cost_in(const SizeOptions& size_options, const Fit& fit) const {
  const double ch = look_.ch(fit.font);
  const Size room{fit.rooms[0].width / ch, fit.rooms[0].height / ch};
  // A sample of one state is the finished diagram. A viewer can study that at leisure, so small
  // text costs less there.
  Cost cost = size_options[0].size() > 1 ? cost_of_text_size_with_diagrams(fit.font)
                                         : cost_of_text_size(fit.font);
  for (const auto& states : size_options)
    cost += weight_of_hiding(fit.font) * mean_cost(states, room);
  return cost;
}

Size DiagramPane::lay_out(StateRange range, const Fit& fit) {
  std::erase_if(placements_, [&](const RangePlacement& old) { return old.first >= range.first; });
  RangePlacement& placed = placements_.emplace_back(RangePlacement{range.first});
  std::optional<Rect> taken;
  for (std::size_t i = 0; i < views_.size(); ++i) {
    const Rect& room = fit.rooms[i];
    double ch = look_.ch(fit.font);
    const Size size = views_[i]->lay_out(range, {room.width / ch, room.height / ch});
    ch = std::min(ch, fitting_scale(size, room.size()));
    const Rect own =
        room.grown((size.width * ch - room.width) / 2, (size.height * ch - room.height) / 2);
    placed.placements.push_back({{own.x, own.y}, ch});
    taken = united(taken.value_or(own), own);
  }
  return taken.value_or(Rect{}).size();
}

const DiagramPane::RangePlacement& DiagramPane::placement_at(std::size_t state) const {
  return std::ranges::upper_bound(placements_, state, {}, &RangePlacement::first)[-1];
}

std::vector<PlacedView> DiagramPane::placed_views(const Moment& moment) const {
  std::vector<PlacedView> placed;
  for (std::size_t i = 0; i < views_.size(); ++i) {
    const Placement& now = placement_at(moment.state).placements[i];
    const Placement& next = placement_at(moment.state + (moment.motion > 0 ? 1 : 0)).placements[i];
    placed.push_back({views_[i].get(), &now == &next ? now : mix(now, next, ease(moment.motion))});
  }
  return placed;
}

}  // namespace grasp
