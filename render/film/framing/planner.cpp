#include "film/framing/planner.h"

#include <algorithm>
#include <cmath>

#include "film/framing/legibility.h"
#include "film/framing/stretches.h"

namespace grasp {
namespace {

/// A longer run is planned in rows of several states, so that memory does not grow with it.
constexpr std::size_t kMostRows = 256;
/// The panel's length is a multiple of this many pixels, and at most this share of the room.
constexpr double kPanelStep = 64;
constexpr double kMostForPanel = 0.7;
constexpr int kMostPanelLengths = 18;
/// How much the size of the panel's text counts, where the term's counts 1.
constexpr double kPanelWeight = 0.8;
/// A run of fewer steps keeps one size, since a zoom at each end would be a way there and back.
constexpr std::size_t kFewestStepsToZoom = 8;
/// For a change at either end of a run, divided by its steps: the shorter, the less it should
/// change.
constexpr double kPriceAtEnds = 12;

/// A bound on one loss, so that sums stay finite.
constexpr double kHopeless = 1e5;

Size in_ch(Size size, double ch) { return {size.width / ch, size.height / ch}; }

/// What the views ask for at one state.
struct Demands {
  ElasticView::Demand term;
  ElasticView::Demand panel;
};

Demands demands_at(const Cast& cast, std::size_t state) {
  return {cast.term.demand(state), cast.panel != nullptr ? cast.panel->demand(state) : nullptr};
}

/// An arrangement, the shots that it allows, and what they lose.
struct Option {
  Floor floor;
  std::vector<Shot> shots;
  LossTable table;
};

class FramePlanner {
 public:
  FramePlanner(const Cast& cast, Size room, const Look& look, std::optional<double> term_font)
      : cast_(cast),
        room_(room),
        look_(look),
        fixed_font_(term_font),
        states_(cast.main().end),
        states_in_row_((states_ + kMostRows - 1) / kMostRows) {}

  Plan run() const {
    std::vector<Option> options = all_options();
    for (std::size_t state = 0; state < states_; ++state) {
      const Demands demands = demands_at(cast_, state);
      for (Option& option : options) {
        if (state % states_in_row_ == 0) option.table.emplace_back(option.shots.size());
        add_losses(option.floor, option.shots, demands, option.table.back());
      }
    }
    const Option* best = nullptr;
    Cuts cuts;
    for (const Option& option : options) {
      Cuts own = choose_cuts(option.table, option.shots, states_);
      if (best == nullptr || own.loss < cuts.loss)
        std::tie(best, cuts) = std::pair(&option, std::move(own));
    }
    Plan plan{best->floor.arrangement(), takes_of(cuts.cuts, best->shots)};
    if (!fixed_font_ && zooms_at_ends()) open_large(best->floor, plan.takes);
    if (cast_.term.has_recap())
      plan.takes.push_back(
          {{cast_.steps, cast_.steps + 1}, closing_shot(best->floor, plan.takes.back().shot)});
    return plan;
  }

  /// The mean loss of some states in the one shot that suits them best.
  double mean_loss(const std::vector<Demands>& states) const {
    double least = HUGE_VAL;
    for (const Option& option : all_options()) {
      std::vector<float> losses(option.shots.size());
      for (const Demands& demands : states) add_losses(option.floor, option.shots, demands, losses);
      least = std::min<double>(least, std::ranges::min(losses));
    }
    return least / static_cast<double>(states.size());
  }

  Closing closing_alone(Arrangement arrangement, const Demands& demands) const {
    const std::vector<Shot> shots = shots_without_panel();
    std::vector<float> losses(shots.size());
    add_losses({arrangement, room_, cast_.cards, look_}, shots, demands, losses);
    const auto best = std::ranges::min_element(losses);
    return {shots[static_cast<std::size_t>(best - losses.begin())], *best};
  }

 private:
  std::vector<Option> all_options() const {
    using enum Arrangement::Cards;
    std::vector<Option> options;
    for (const Axis axis : {Axis::Below, Axis::Beside}) {
      for (const Arrangement::Cards cards : {BelowTerm, RightOfAll, WithPanel}) {
        if (cast_.cards.empty() && cards != BelowTerm) continue;
        if (cast_.panel == nullptr && (cards == WithPanel || axis == Axis::Beside)) continue;
        options.push_back({{{axis, cards}, room_, cast_.cards, look_},
                           shots_for(panel_lengths(axis), term_fonts(!zooms_at_ends()))});
      }
    }
    return options;
  }

  std::vector<double> panel_lengths(Axis axis) const {
    if (cast_.panel == nullptr) return {0};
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

  /// The term is what the film is about, so its text is never the smaller.
  std::vector<Shot> shots_for(const std::vector<double>& lengths,
                              const std::vector<double>& fonts) const {
    const bool is_alone = cast_.panel == nullptr && cast_.cards.empty();
    std::vector<Shot> shots;
    for (const double length : lengths) {
      for (const double panel_font :
           std::span(kPanelFonts).first(is_alone ? 1 : std::size(kPanelFonts))) {
        for (const double font : fonts) {
          if (std::max(font, kLeastFont) >= panel_font) shots.push_back({length, panel_font, font});
        }
      }
    }
    return shots;
  }

  double loss_of_font(double font) const {
    return cast_.has_diagrams ? loss_by_size_with_diagrams(font) : loss_by_size(font);
  }

  /// The loss in all but the term.
  double loss_around(const Floor& floor, const Shot& shot, const Sizes& rooms,
                     const Demands& demands) const {
    double loss = demands.panel ? demands.panel(in_ch(rooms.panel, look_.ch(shot.panel_font))) : 0;
    if (shot.panel_length > 0)
      loss = loss * weight_of_hiding(shot.panel_font) + loss_of_font(shot.panel_font);
    if (!cast_.cards.empty() && shot.has_cards)
      loss += loss_of_font(floor.card_ch(shot) / look_.ch(1)) / 2;
    return loss * kPanelWeight;
  }

  void add_losses(const Floor& floor, const std::vector<Shot>& shots, const Demands& demands,
                  std::vector<float>& losses) const {
    Sizes rooms;
    double around = 0;
    for (std::size_t i = 0; i < shots.size(); ++i) {
      const Shot& shot = shots[i];
      if (i == 0 || !shot.has_same_panel(shots[i - 1])) {
        rooms = floor.rooms(shot);
        around = loss_around(floor, shot, rooms, demands);
      }
      const double hidden = demands.term(in_ch(rooms.term, look_.ch(shot.term_font)));
      losses[i] += static_cast<float>(std::min(
          around + loss_of_font(shot.term_font) + hidden * weight_of_hiding(shot.term_font),
          kHopeless));
    }
  }

  std::vector<Take> takes_of(const std::vector<Cut>& cuts, const std::vector<Shot>& shots) const {
    std::vector<Take> takes;
    for (const auto& [row, shot] : cuts) {
      if (!takes.empty()) takes.back().stretch.end = row * states_in_row_;
      takes.push_back({{row * states_in_row_, states_}, shots[shot]});
    }
    return takes;
  }

  /// The best of some shots for one state, where `near` is the one before or after it.
  Shot best_of(const Floor& floor, const std::vector<Shot>& shots, std::size_t state,
               const Shot& near) const {
    std::vector<float> losses;
    losses.reserve(shots.size());
    for (const Shot& shot : shots) {
      const bool changes =
          !shot.has_same_panel(near) || (!zooms_at_ends() && shot.term_font != near.term_font);
      losses.push_back(changes ? static_cast<float>(kPriceAtEnds / static_cast<double>(cast_.steps))
                               : 0);
    }
    add_losses(floor, shots, demands_at(cast_, state), losses);
    return shots[static_cast<std::size_t>(std::ranges::min_element(losses) - losses.begin())];
  }

  bool zooms_at_ends() const { return cast_.steps >= kFewestStepsToZoom; }

  /// The question is asked in large letters, in the middle of its room.
  void open_large(const Floor& floor, std::vector<Take>& takes) const {
    const Shot usual = takes.front().shot;
    std::vector<Shot> shots;
    for (const double font : term_fonts(true)) {
      if (font >= usual.term_font) shots.push_back({usual.panel_length, usual.panel_font, font});
    }
    takes.front().stretch.first = 1;
    takes.insert(takes.begin(), {{0, 1}, best_of(floor, shots, 0, usual)});
  }

  std::vector<Shot> shots_without_panel() const {
    std::vector<Shot> shots;
    for (const double card_font : kPanelFonts) {
      for (const double font : term_fonts(true))
        shots.push_back({0, card_font, font, cast_.ends_with_cards});
    }
    return shots;
  }

  /// The panel stays as it is, or leaves if the value and the cards have more need of the room.
  Shot closing_shot(const Floor& floor, const Shot& last) const {
    std::vector<Shot> shots;
    for (const double font : term_fonts(true))
      shots.push_back({last.panel_length, last.panel_font, font});
    std::ranges::copy(shots_without_panel(), std::back_inserter(shots));
    return best_of(floor, shots, cast_.steps, last);
  }

  const Cast& cast_;
  Size room_;
  const Look& look_;
  std::optional<double> fixed_font_;
  std::size_t states_;  ///< All but a recap.
  std::size_t states_in_row_;
};

}  // namespace

std::vector<double> mean_losses(const Cast& cast, const std::vector<Size>& rooms, const Look& look,
                                std::optional<double> term_font) {
  std::vector<Demands> states;
  for (const std::size_t state : sample_of(cast.main())) states.push_back(demands_at(cast, state));
  std::vector<double> losses;
  losses.reserve(rooms.size());
  for (const Size room : rooms)
    losses.push_back(FramePlanner(cast, room, look, term_font).mean_loss(states));
  return losses;
}

std::vector<Closing> closings(const Cast& cast, Arrangement arrangement,
                              const std::vector<Size>& rooms, const Look& look,
                              std::optional<double> term_font) {
  const Demands demands = demands_at(cast, cast.steps);
  std::vector<Closing> all;
  all.reserve(rooms.size());
  for (const Size room : rooms)
    all.push_back(FramePlanner(cast, room, look, term_font).closing_alone(arrangement, demands));
  return all;
}

Plan plan_framing(const Cast& cast, Size room, const Look& look, std::optional<double> term_font) {
  return FramePlanner(cast, room, look, term_font).run();
}

}  // namespace grasp
