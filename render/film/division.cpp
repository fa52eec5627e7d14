#include "film/division.h"

#include <algorithm>
#include <span>

#include "layout/cost.h"

namespace grasp {
namespace {

/// In pixels of a 1080p frame.
constexpr double kDiagramPaneGap = 56;
/// The shares of the room that are tried for the diagrams: during the run, and in the recap.
constexpr double kShares[] = {0.25, 0.32, 0.39, 0.46, 0.52, 0.58, 0.64, 0.7};
constexpr double kSharesInRecap[] = {0.6, 0.7, 0.78, 0.86};

std::vector<Division> divisions_of(const Rect& room, std::span<const double> shares,
                                   const DiagramPane& diagram_pane,
                                   const DiagramPane::SizeOptions& size_options, const Look& look) {
  std::vector<Division> all;
  for (const Axis axis : {Axis::Beside, Axis::Below}) {
    const Size whole = along(axis, room.size());
    const double gap = std::min(look.gap(kDiagramPaneGap), whole.width / 10);
    for (const double share : shares) {
      const Size rest = along(axis, {(whole.width - gap) * (1 - share), whole.height});
      const Size own = along(axis, {(whole.width - gap) * share, whole.height});
      const Rect area{room.right() - own.width, room.bottom() - own.height, own.width, own.height};
      all.push_back({axis,
                     {room.x, room.y, rest.width, rest.height},
                     diagram_pane.best_fit(size_options, area)});
    }
  }
  return all;
}

std::vector<Size> rest_sizes(const std::vector<Division>& divisions) {
  std::vector<Size> sizes;
  sizes.reserve(divisions.size());
  for (const Division& division : divisions) sizes.push_back(division.rest.size());
  return sizes;
}

}  // namespace

Division divide(const FramedViews& framed, const DiagramPane& diagram_pane, const Rect& room,
                const Look& look, std::optional<double> term_font) {
  const std::vector<Division> all =
      divisions_of(room, kShares, diagram_pane, diagram_pane.size_options(framed.main()), look);
  FramedViews without_panel = framed;
  without_panel.panel = nullptr;
  Division best = all.front();
  Cost least = HUGE_VAL;
  for (const bool has_panel : {false, true}) {
    if (has_panel && framed.panel == nullptr) break;
    if (!has_panel && framed.panel != nullptr && framed.keeps_panel) continue;
    const std::vector<Cost> rests =
        mean_costs(has_panel ? framed : without_panel, rest_sizes(all), look, term_font);
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Cost cost =
          rests[i] + kDiagramPaneWeight * all[i].fit.cost + (has_panel ? 0 : kCostWithoutPanel);
      if (cost >= least) continue;
      least = cost;
      best = all[i];
      best.has_panel = has_panel;
    }
  }
  return best;
}

std::optional<RecapDivision> divide_for_recap(const FramedViews& framed,
                                              const DiagramPane& diagram_pane, const Rect& room,
                                              const Division& usual, Arrangement arrangement,
                                              const Look& look, std::optional<double> term_font) {
  const DiagramPane::SizeOptions size_options =
      diagram_pane.size_options({framed.steps, framed.steps + 1});
  std::vector<Division> all = divisions_of(room, kSharesInRecap, diagram_pane, size_options, look);
  all.push_back(usual);
  all.back().fit.cost = diagram_pane.cost_in(size_options, usual.fit) - kCostOfRecapDivision;
  const std::vector<RecapFraming> rests =
      recap_framings(framed, arrangement, rest_sizes(all), look, term_font);
  const auto cost = [&](const Division& one) {
    return rests[&one - all.data()].cost + kDiagramPaneWeight * one.fit.cost;
  };
  const auto best = std::ranges::min_element(all, {}, cost);
  if (&*best == &all.back()) return std::nullopt;
  return RecapDivision{*best, rests[best - all.begin()].framing};
}

}  // namespace grasp
