#include "film/workspace.h"

#include <algorithm>

#include "film/division.h"
#include "views/registry.h"

namespace grasp {
namespace {

/// A view during one take. Its sizes are in device units.
struct Settled {
  double ch = 1;
  Size largest;
  Size mean;
};

/// A view that cannot be made to fit is shrunk, and never cut.
Settled settle(ElasticView& view, Stretch stretch, Size room, double ch) {
  const auto [largest, mean] = view.settle(stretch, {room.width / ch, room.height / ch});
  ch = std::min(ch, fitting_scale(largest, room) * (1 + 1e-6));
  return {ch, {largest.width * ch, largest.height * ch}, {mean.width * ch, mean.height * ch}};
}

/// A view's corner stays put for a whole take. It is where the view is centred on average, as far
/// as that leaves room for it at its largest.
Placement centred(const Settled& view, const Rect& area) {
  const auto offset = [](double room, double largest, double mean) {
    return std::min((room - mean) / 2, room - largest);
  };
  return {{area.x + offset(area.width, view.largest.width, view.mean.width),
           area.y + offset(area.height, view.largest.height, view.mean.height)},
          view.ch};
}

}  // namespace

Workspace::Workspace(RunPtr run, Surroundings& surroundings, const Look& look, Switches switches,
                     const Views& views)
    : ViewHost(std::move(run)),
      look_(look),
      switches_(std::move(switches)),
      views_(views),
      term_(run_, look, switches_),
      panel_(std::move(surroundings.panel)),
      cards_(std::move(surroundings.cards)),
      wing_(diagrams_of(run_, look, views), look) {}

/// What a workspace like this one takes if it has all of `limit`.
Size Workspace::extent(Size limit) const {
  Surroundings surroundings = surroundings_of(run_, look_, switches_);
  Workspace trial(run_, surroundings, look_, switches_, views_);
  trial.arrange({0, 0, limit.width, limit.height});
  trial.limit_term_scale(trial.term_scale());
  Size extent;
  for (const Staging& staging : trial.stagings_) {
    // The panel keeps its planned length, so that the same shot is still there to be chosen.
    const Axis axis = trial.floor_->arrangement().axis;
    Sizes sizes = staging.sizes;
    sizes.panel = along(axis, {staging.take.shot.panel_length, along(axis, sizes.panel).height});
    extent = larger(extent, trial.floor_->packed(sizes));
  }
  // A division is a share of the room's length, so only the room's breadth is cropped.
  if (const std::optional<Axis> axis = trial.wing_axis_)
    extent = along(*axis, {HUGE_VAL, along(*axis, larger(extent, trial.wing_extent_)).height});
  return {std::min(extent.width, limit.width), std::min(extent.height, limit.height)};
}

void Workspace::arrange(const Rect& room) {
  Tile::arrange(room);
  frame(std::nullopt);
}

double Workspace::term_scale() const {
  double least = HUGE_VAL;
  for (const Staging& staging : stagings_) least = std::min(least, staging.term.ch);
  return least;
}

void Workspace::limit_term_scale(double scale) { frame(scale / look_.ch(1)); }

std::vector<Size> Workspace::card_sizes() const {
  std::vector<Size> sizes;
  for (const auto& card : cards_) sizes.push_back(card->size());
  return sizes;
}

void Workspace::frame(std::optional<double> term_font) {
  const bool ends_with_cards =
      std::ranges::any_of(cards_, [&](const auto& card) { return !card->is_blank(steps()); });
  Cast cast{term_, panel_.get(), card_sizes(), ends_with_cards, steps(), !wing_.empty()};
  stagings_.clear();
  if (wing_.empty()) return stage_all(plan_framing(cast, room().size(), look_, term_font), room());

  const Division division = divide(cast, wing_, room(), look_, term_font);
  if (!division.has_panel) cast.panel = nullptr;
  Plan plan = plan_framing(cast, division.rest.size(), look_, term_font);
  wing_axis_ = division.axis;
  wing_extent_ = wing_.settle({0, steps() + 1}, division.fit);
  const std::optional<Finale> finale =
      term_.has_recap()
          ? finale_of(cast, wing_, room(), division, plan.arrangement, look_, term_font)
          : std::nullopt;
  if (finale) plan.takes.pop_back();
  stage_all(plan, division.rest);
  if (!finale) return;
  const Take last{{steps(), steps() + 1}, finale->shot};
  const Rect& rest = finale->division.rest;
  stage({&last, 1}, {plan.arrangement, rest.size(), cast.cards, look_}, rest);
  wing_extent_ = larger(wing_extent_, wing_.settle(last.stretch, finale->division.fit));
}

void Workspace::stage_all(const Plan& plan, const Rect& area) {
  floor_.emplace(plan.arrangement, area.size(), card_sizes(), look_);
  for (auto first = plan.takes.begin(); first != plan.takes.end();) {
    const auto end = std::find_if(first, plan.takes.end(), [&](const Take& take) {
      return !take.shot.has_same_panel(first->shot);
    });
    stage({first, end}, *floor_, area);
    first = end;
  }
}

/// Has the views settle into their rooms, and then balances what they really take. The takes have
/// the same panel, so all but the term stays put.
void Workspace::stage(std::span<const Take> takes, const Floor& floor, const Rect& area) {
  const Shot& shot = takes.front().shot;
  const Sizes rooms = floor.rooms(shot);
  const Stretch whole{takes.front().stretch.first, takes.back().stretch.end};
  const Settled panel = shot.panel_length > 0
                            ? settle(*panel_, whole, rooms.panel, look_.ch(shot.panel_font))
                            : Settled{};
  Sizes sizes{panel.largest, rooms.cards};
  std::vector<Settled> terms;
  for (const Take& take : takes) {
    terms.push_back(settle(term_, take.stretch, rooms.term, look_.ch(take.shot.term_font)));
    sizes.term = larger(sizes.term, terms.back().largest);
  }
  const Floor::Areas areas = floor.spread(sizes);
  const auto place = [&](const Settled& view, const Rect& part) {
    return centred(view, part.moved(area.x, area.y));
  };
  // A panel that leaves fades where it was.
  Placement at = shot.panel_length > 0 || stagings_.empty() ? place(panel, areas.panel)
                                                            : stagings_.back().panel;
  at.intensity = shot.panel_length > 0 ? 1 : 0;
  const Placement cards = shot.has_cards
                              ? place({floor.card_ch(shot), rooms.cards, rooms.cards}, areas.cards)
                              : stagings_.back().cards;
  for (std::size_t i = 0; i < takes.size(); ++i)
    stagings_.push_back({takes[i], place(terms[i], areas.term), at, cards, sizes});
}

const Workspace::Staging& Workspace::staging_at(std::size_t state) const {
  return *std::ranges::upper_bound(stagings_, state, {},
                                   [](const Staging& staging) { return staging.take.stretch.end; });
}

Placement Workspace::placement(Placement Staging::*part, const Moment& moment) const {
  const Staging& now = staging_at(moment.state);
  const bool changes = moment.motion > 0 && moment.state + 1 == now.take.stretch.end;
  return changes ? mix(now.*part, staging_at(moment.state + 1).*part, ease(moment.motion))
                 : now.*part;
}

std::vector<PlacedView> Workspace::placed_views(const Moment& moment) const {
  std::vector<PlacedView> views = wing_.placed_views(moment);
  if (panel_) views.push_back({panel_.get(), placement(&Staging::panel, moment)});
  const Placement all = placement(&Staging::cards, moment);
  for (std::size_t i = 0; i < cards_.size(); ++i) {
    const Rect corner = all.project({floor_->card_corners()[i].x, floor_->card_corners()[i].y});
    views.push_back({cards_[i].get(), {{corner.x, corner.y}, all.ch}});
  }
  views.push_back({&term_, placement(&Staging::term, moment)});
  return views;
}

}  // namespace grasp
