#include "film/framing/planner.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "film/framing/legibility.h"
#include "film/framing/sequence.h"

namespace grasp {
namespace {

/// The most rows in a cost table. In a longer run a row stands for several states, so that memory
/// does not grow with the run.
constexpr std::size_t kMostRows = 256;
/// The panel's length is a multiple of kPanelStep pixels, up to kMostForPanel of the room. In a
/// long room the step grows, so that about kMostPanelLengths lengths are tried at most.
constexpr double kPanelStep = 64;
constexpr double kMostForPanel = 0.7;
constexpr int kMostPanelLengths = 18;
/// The first and last state may have larger text than the rest. A run of fewer steps than this
/// keeps one size, which may be large, since it would zoom out only to zoom in again.
constexpr std::size_t kFewestStepsToZoom = 8;
/// A bound on the cost of one state, so that sums stay finite.
constexpr Cost kMostCost = 1e5;

Size in_ch(Size size, double ch) { return {size.width / ch, size.height / ch}; }

/// The cost of any room to the term and to the panel, at one state. `panel` is empty if there is no
/// panel.
struct ViewCosts {
  ElasticView::CostFunction term;
  ElasticView::CostFunction panel;
};

ViewCosts view_costs_at(const FramedViews& framed, std::size_t state) {
  return {framed.term.cost_function(state),
          framed.panel != nullptr ? framed.panel->cost_function(state) : nullptr};
}

/// Whether every state up to `end` lies in exactly one span, in order, and no span is empty.
[[maybe_unused]] bool covers_states(const std::vector<FramingSpan>& spans, std::size_t end) {
  std::size_t next = 0;
  for (const FramingSpan& span : spans) {
    if (span.range.first != next || span.range.end <= next) return false;
    next = span.range.end;
  }
  return next == end;
}

/// An arrangement, the framings that it allows, and the cost of each at every state.
struct ArrangementCosts {
  FramingGeometry geometry;
  std::vector<Framing> framings;
  CostTable table;
};

class FramePlanner {
 public:
  FramePlanner(const FramedViews& framed, Size room, const Look& look,
               std::optional<double> term_font)
      : framed_(framed),
        room_(room),
        look_(look),
        fixed_font_(term_font),
        states_(framed.main().end),
        states_in_row_((states_ + kMostRows - 1) / kMostRows) {}

  FramingPlan run() const {
    std::vector<ArrangementCosts> options = all_options();
    for (std::size_t state = 0; state < states_; ++state) {
      const ViewCosts view_costs = view_costs_at(framed_, state);
      for (ArrangementCosts& option : options) {
        if (state % states_in_row_ == 0) option.table.emplace_back(option.framings.size());
        add_costs(option.geometry, option.framings, view_costs, option.table.back());
      }
    }
    const ArrangementCosts* best = nullptr;
    FramingSequence sequence;
    for (const ArrangementCosts& option : options) {
      FramingSequence own = choose_framings(option.table, option.framings, states_);
      if (best == nullptr || own.cost < sequence.cost)
        std::tie(best, sequence) = std::pair(&option, std::move(own));
    }
    FramingPlan plan{best->geometry.arrangement(), spans_of(sequence.starts, best->framings)};
    if (!fixed_font_ && zooms_at_ends()) enlarge_first_state(best->geometry, plan.spans);
    if (framed_.term.has_recap())
      plan.spans.push_back({{framed_.steps, framed_.steps + 1},
                            framing_of_recap(best->geometry, plan.spans.back().framing)});
    assert(covers_states(plan.spans, framed_.steps + 1));
    return plan;
  }

  /// The mean cost of some states under the one framing that suits them best.
  Cost mean_cost(const std::vector<ViewCosts>& states) const {
    Cost least = HUGE_VAL;
    for (const ArrangementCosts& option : all_options()) {
      std::vector<float> costs(option.framings.size());
      for (const ViewCosts& view_costs : states)
        add_costs(option.geometry, option.framings, view_costs, costs);
      least = std::min<Cost>(least, std::ranges::min(costs));
    }
    return least / static_cast<double>(states.size());
  }

  RecapFraming recap_without_panel(Arrangement arrangement, const ViewCosts& view_costs) const {
    const std::vector<Framing> framings = framings_without_panel();
    std::vector<float> costs(framings.size());
    add_costs({arrangement, room_, framed_.cards, look_}, framings, view_costs, costs);
    const auto best = std::ranges::min_element(costs);
    return {framings[static_cast<std::size_t>(best - costs.begin())], *best};
  }

 private:
  std::vector<ArrangementCosts> all_options() const {
    using enum Arrangement::Cards;
    std::vector<ArrangementCosts> options;
    for (const Axis axis : {Axis::Below, Axis::Beside}) {
      for (const Arrangement::Cards cards : {BelowTerm, RightOfAll, WithPanel}) {
        if (framed_.cards.empty() && cards != BelowTerm) continue;
        if (framed_.panel == nullptr && (cards == WithPanel || axis == Axis::Beside)) continue;
        options.push_back({{{axis, cards}, room_, framed_.cards, look_},
                           framings_for(panel_lengths(axis), term_fonts(!zooms_at_ends()))});
      }
    }
    return options;
  }

  std::vector<double> panel_lengths(Axis axis) const {
    if (framed_.panel == nullptr) return {0};
    const double most = along(axis, room_).width * kMostForPanel;
    const double step =
        look_.gap(kPanelStep) *
        std::ceil(most / look_.gap(kPanelStep) / kMostPanelLengths - 0.5 / kMostPanelLengths);
    if (step == 0 || 2 * step > most) return {most / 2};
    std::vector<double> lengths;
    for (int count = 2; count * step <= most; ++count) lengths.push_back(count * step);
    return lengths;
  }

  std::vector<double> term_fonts(bool large) const {
    if (fixed_font_) return {*fixed_font_};
    std::vector<double> fonts(std::begin(kTermFonts), std::end(kTermFonts));
    if (large) fonts.insert(fonts.end(), std::begin(kLargeFonts), std::end(kLargeFonts));
    return fonts;
  }

  /// Every combination of a panel length and two text sizes in which the term's text is not the
  /// smaller: the term is what the film is about. Framings with the same panel are adjacent.
  std::vector<Framing> framings_for(const std::vector<double>& lengths,
                                    const std::vector<double>& fonts) const {
    const bool is_alone = framed_.panel == nullptr && framed_.cards.empty();
    std::vector<Framing> framings;
    for (const double length : lengths) {
      for (const double panel_font :
           std::span(kPanelFonts).first(is_alone ? 1 : std::size(kPanelFonts))) {
        for (const double font : fonts) {
          if (std::max(font, kLeastFont) >= panel_font)
            framings.push_back({length, panel_font, font});
        }
      }
    }
    return framings;
  }

  Cost cost_of_font(double font) const {
    return framed_.has_diagrams ? cost_of_text_size_with_diagrams(font) : cost_of_text_size(font);
  }

  /// The cost of the panel and the cards, which does not depend on the size of the term's text.
  Cost cost_around(const FramingGeometry& geometry, const Framing& framing, const Sizes& rooms,
                   const ViewCosts& view_costs) const {
    Cost cost =
        view_costs.panel ? view_costs.panel(in_ch(rooms.panel, look_.ch(framing.panel_font))) : 0;
    if (framing.panel_length > 0)
      cost = cost * weight_of_hiding(framing.panel_font) + cost_of_font(framing.panel_font);
    if (!framed_.cards.empty() && framing.has_cards)
      cost += cost_of_font(geometry.card_ch(framing) / look_.ch(1)) * kCardsWeight;
    return cost * kPanelWeight;
  }

  void add_costs(const FramingGeometry& geometry, const std::vector<Framing>& framings,
                 const ViewCosts& view_costs, std::vector<float>& costs) const {
    Sizes rooms;
    Cost around = 0;
    for (std::size_t i = 0; i < framings.size(); ++i) {
      const Framing& framing = framings[i];
      if (i == 0 || !framing.has_same_panel(framings[i - 1])) {
        rooms = geometry.rooms(framing);
        around = cost_around(geometry, framing, rooms, view_costs);
      }
      const Cost hidden = view_costs.term(in_ch(rooms.term, look_.ch(framing.term_font)));
      costs[i] += static_cast<float>(std::min(
          around + cost_of_font(framing.term_font) + hidden * weight_of_hiding(framing.term_font),
          kMostCost));
    }
  }

  std::vector<FramingSpan> spans_of(const std::vector<FramingStart>& starts,
                                    const std::vector<Framing>& framings) const {
    std::vector<FramingSpan> spans;
    for (const auto& [row, framing] : starts) {
      if (!spans.empty()) spans.back().range.end = row * states_in_row_;
      spans.push_back({{row * states_in_row_, states_}, framings[framing]});
    }
    return spans;
  }

  /// The cheapest of some framings for the first or the last state. `near` is the framing of the
  /// neighbouring state, and differing from it costs extra.
  Framing best_of(const FramingGeometry& geometry, const std::vector<Framing>& framings,
                  std::size_t state, const Framing& near) const {
    std::vector<float> costs;
    costs.reserve(framings.size());
    for (const Framing& framing : framings) {
      const bool changes = !framing.has_same_panel(near) ||
                           (!zooms_at_ends() && framing.term_font != near.term_font);
      costs.push_back(
          changes ? static_cast<float>(kCostOfChangeAtEnds / static_cast<double>(framed_.steps))
                  : 0);
    }
    add_costs(geometry, framings, view_costs_at(framed_, state), costs);
    return framings[static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())];
  }

  bool zooms_at_ends() const { return framed_.steps >= kFewestStepsToZoom; }

  /// Gives the first state a span of its own, so that the expression is first seen in large text.
  void enlarge_first_state(const FramingGeometry& geometry, std::vector<FramingSpan>& spans) const {
    const Framing usual = spans.front().framing;
    std::vector<Framing> framings;
    for (const double font : term_fonts(true)) {
      if (font >= usual.term_font) framings.push_back({usual.panel_length, usual.panel_font, font});
    }
    spans.front().range.first = 1;
    spans.insert(spans.begin(), {{0, 1}, best_of(geometry, framings, 0, usual)});
  }

  std::vector<Framing> framings_without_panel() const {
    std::vector<Framing> framings;
    for (const double card_font : kPanelFonts) {
      for (const double font : term_fonts(true))
        framings.push_back({0, card_font, font, framed_.ends_with_cards});
    }
    return framings;
  }

  /// In the recap the panel stays as it is, or leaves if the value and the cards need its room
  /// more.
  Framing framing_of_recap(const FramingGeometry& geometry, const Framing& last) const {
    std::vector<Framing> framings;
    for (const double font : term_fonts(true))
      framings.push_back({last.panel_length, last.panel_font, font});
    std::ranges::copy(framings_without_panel(), std::back_inserter(framings));
    return best_of(geometry, framings, framed_.steps, last);
  }

  const FramedViews& framed_;
  Size room_;
  const Look& look_;
  std::optional<double> fixed_font_;
  std::size_t states_;  ///< The number of states, not counting the recap.
  std::size_t states_in_row_;
};

}  // namespace

std::vector<Cost> mean_costs(const FramedViews& framed, const std::vector<Size>& rooms,
                             const Look& look, std::optional<double> term_font) {
  std::vector<ViewCosts> states;
  for (const std::size_t state : sample_of(framed.main()))
    states.push_back(view_costs_at(framed, state));
  std::vector<Cost> costs;
  costs.reserve(rooms.size());
  for (const Size room : rooms)
    costs.push_back(FramePlanner(framed, room, look, term_font).mean_cost(states));
  return costs;
}

std::vector<RecapFraming> recap_framings(const FramedViews& framed, Arrangement arrangement,
                                         const std::vector<Size>& rooms, const Look& look,
                                         std::optional<double> term_font) {
  const ViewCosts view_costs = view_costs_at(framed, framed.steps);
  std::vector<RecapFraming> all;
  all.reserve(rooms.size());
  for (const Size room : rooms)
    all.push_back(
        FramePlanner(framed, room, look, term_font).recap_without_panel(arrangement, view_costs));
  return all;
}

FramingPlan plan_framing(const FramedViews& framed, Size room, const Look& look,
                         std::optional<double> term_font) {
  return FramePlanner(framed, room, look, term_font).run();
}

}  // namespace grasp
