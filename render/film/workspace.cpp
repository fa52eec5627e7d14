#include "film/workspace.h"

#include <algorithm>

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

Workspace::Workspace(RunPtr run, Surroundings& surroundings, const Look& look, Switches switches)
    : run_(std::move(run)),
      look_(look),
      switches_(std::move(switches)),
      term_(run_, look, switches_),
      panel_(std::move(surroundings.panel)),
      cards_(std::move(surroundings.cards)) {}

/// What a workspace like this one takes if it has all of `limit`.
Size Workspace::extent(Size limit) const {
  Surroundings surroundings = surroundings_of(run_, look_, switches_);
  Workspace trial(run_, surroundings, look_, switches_);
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
  const Plan plan = plan_framing({term_, panel_.get(), card_sizes(), ends_with_cards, steps()},
                                 room().size(), look_, term_font);
  floor_.emplace(plan.arrangement, room().size(), card_sizes(), look_);
  stagings_.clear();
  for (auto first = plan.takes.begin(); first != plan.takes.end();) {
    const auto end = std::find_if(first, plan.takes.end(), [&](const Take& take) {
      return !take.shot.has_same_panel(first->shot);
    });
    stage({first, end});
    first = end;
  }
}

/// Has the views settle into their rooms, and then balances what they really take. The takes have
/// the same panel, so all but the term stays put.
void Workspace::stage(std::span<const Take> takes) {
  const Shot& shot = takes.front().shot;
  const Sizes rooms = floor_->rooms(shot);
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
  const Floor::Areas areas = floor_->spread(sizes);
  const auto place = [&](const Settled& view, const Rect& area) {
    return centred(view, area.moved(room().x, room().y));
  };
  // A panel that leaves fades where it was.
  Placement at = shot.panel_length > 0 || stagings_.empty() ? place(panel, areas.panel)
                                                            : stagings_.back().panel;
  at.intensity = shot.panel_length > 0 ? 1 : 0;
  const Placement cards =
      shot.has_cards ? place({floor_->card_ch(shot), rooms.cards, rooms.cards}, areas.cards)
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
  std::vector<PlacedView> views;
  if (panel_) views.push_back({panel_.get(), placement(&Staging::panel, moment)});
  const Placement all = placement(&Staging::cards, moment);
  for (std::size_t i = 0; i < cards_.size(); ++i) {
    const Rect corner = all.project({floor_->card_corners()[i].x, floor_->card_corners()[i].y});
    views.push_back({cards_[i].get(), {{corner.x, corner.y}, all.ch}});
  }
  views.push_back({&term_, placement(&Staging::term, moment)});
  return views;
}

void Workspace::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, steps());
  const std::vector<PlacedView> views = placed_views(moment);
  for (const auto& [view, at] : views) {
    if (at.intensity == 0) continue;
    const auto moved = painter.translate(at.origin.x, at.origin.y);
    const auto scaled = painter.with_stretch(at.ch, at.ch);
    const auto faded = painter.with_intensity(at.intensity);
    view->draw(painter, moment);
  }
  draw_flights(painter, moment, *run_, views, look_);
}

}  // namespace grasp
