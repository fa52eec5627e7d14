#include "film/division.h"

#include <algorithm>
#include <span>

namespace grasp {
namespace {

/// In pixels of a 1080p frame.
constexpr double kWingGap = 56;
/// Of the room, for the diagrams.
constexpr double kShares[] = {0.25, 0.32, 0.39, 0.46, 0.52, 0.58, 0.64, 0.7};
constexpr double kSharesInRecap[] = {0.6, 0.7, 0.78, 0.86};
/// What the diagrams' loss counts, where the term's counts 1.
constexpr double kWingWeight = 1.3;
constexpr double kLossOfPanel = 4;
constexpr double kPriceOfTakingOver = 0.6;

std::vector<Division> divisions_of(const Rect& room, std::span<const double> shares,
                                   const Wing& wing, const Wing::Offers& offers, const Look& look) {
  std::vector<Division> all;
  for (const Axis axis : {Axis::Beside, Axis::Below}) {
    const Size whole = along(axis, room.size());
    const double gap = std::min(look.gap(kWingGap), whole.width / 10);
    for (const double share : shares) {
      const Size rest = along(axis, {(whole.width - gap) * (1 - share), whole.height});
      const Size own = along(axis, {(whole.width - gap) * share, whole.height});
      const Rect area{room.right() - own.width, room.bottom() - own.height, own.width, own.height};
      all.push_back({axis, {room.x, room.y, rest.width, rest.height}, wing.best_fit(offers, area)});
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

Division divide(const Cast& cast, const Wing& wing, const Rect& room, const Look& look,
                std::optional<double> term_font) {
  const std::vector<Division> all =
      divisions_of(room, kShares, wing, wing.offers(cast.main()), look);
  Cast without_panel = cast;
  without_panel.panel = nullptr;
  Division best = all.front();
  double least = HUGE_VAL;
  for (const bool has_panel : {false, true}) {
    if (has_panel && cast.panel == nullptr) break;
    const std::vector<double> rests =
        mean_losses(has_panel ? cast : without_panel, rest_sizes(all), look, term_font);
    for (std::size_t i = 0; i < all.size(); ++i) {
      const double loss = rests[i] + kWingWeight * all[i].fit.loss + (has_panel ? 0 : kLossOfPanel);
      if (loss >= least) continue;
      least = loss;
      best = all[i];
      best.has_panel = has_panel;
    }
  }
  return best;
}

std::optional<Finale> finale_of(const Cast& cast, const Wing& wing, const Rect& room,
                                const Division& usual, Arrangement arrangement, const Look& look,
                                std::optional<double> term_font) {
  const Wing::Offers offers = wing.offers({cast.steps, cast.steps + 1});
  std::vector<Division> all = divisions_of(room, kSharesInRecap, wing, offers, look);
  all.push_back(usual);
  all.back().fit.loss = wing.loss_in(offers, usual.fit) - kPriceOfTakingOver;
  const std::vector<Closing> rests = closings(cast, arrangement, rest_sizes(all), look, term_font);
  const auto loss = [&](const Division& one) {
    return rests[&one - all.data()].loss + kWingWeight * one.fit.loss;
  };
  const auto best = std::ranges::min_element(all, {}, loss);
  if (&*best == &all.back()) return std::nullopt;
  return Finale{*best, rests[best - all.begin()].shot};
}

}  // namespace grasp
