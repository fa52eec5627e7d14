#include "film/workspace.h"

#include <algorithm>
#include <cassert>

#include "film/division.h"
#include "views/registry.h"

namespace grasp {
namespace {

/// The size of a view during one span, in device units.
struct ViewExtent {
  double ch = 1;
  Size largest;
  Size mean;
};

/// Lays a view out in a room. A view that cannot be made to fit is scaled down, and never cropped.
ViewExtent lay_out(ElasticView& view, StateRange range, Size room, double ch) {
  const auto [largest, mean] = view.lay_out(range, {room.width / ch, room.height / ch});
  ch = std::min(ch, fitting_scale(largest, room) * (1 + 1e-6));
  return {ch, {largest.width * ch, largest.height * ch}, {mean.width * ch, mean.height * ch}};
}

/// A view's corner stays put for a whole span. The corner is chosen to centre the view's mean size,
/// as far as that leaves room for its largest size.
Placement centred(const ViewExtent& view, const Rect& area) {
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
      diagram_pane_(diagrams_of(run_, look, views), look) {}

/// Plans a trial workspace in all of `limit`, and measures what that one uses.
Size Workspace::extent(Size limit) const {
  Surroundings surroundings = surroundings_of(run_, look_, switches_);
  Workspace trial(run_, surroundings, look_, switches_, views_);
  trial.arrange({0, 0, limit.width, limit.height});
  trial.limit_term_scale(trial.term_scale());
  Size extent;
  for (const SpanPlacement& placed_span : trial.placed_spans_) {
    // The panel keeps its planned length, so that the planner can choose the same framing again in
    // the cropped room.
    const Axis axis = trial.geometry_->arrangement().axis;
    Sizes sizes = placed_span.sizes;
    sizes.panel =
        along(axis, {placed_span.span.framing.panel_length, along(axis, sizes.panel).height});
    extent = larger(extent, trial.geometry_->packed(sizes));
  }
  // A division is a share of the room's length, so only the room's breadth is cropped.
  if (const std::optional<Axis> axis = trial.diagram_pane_axis_)
    extent =
        along(*axis, {HUGE_VAL, along(*axis, larger(extent, trial.diagram_pane_extent_)).height});
  return {std::min(extent.width, limit.width), std::min(extent.height, limit.height)};
}

void Workspace::arrange(const Rect& room) {
  Tile::arrange(room);
  frame(std::nullopt);
}

double Workspace::term_scale() const {
  double least = HUGE_VAL;
  for (const SpanPlacement& placed_span : placed_spans_)
    least = std::min(least, placed_span.term.ch);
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
  FramedViews framed{term_,   panel_.get(),           card_sizes(),        ends_with_cards,
                     steps(), !diagram_pane_.empty(), run_->is_explained()};
  placed_spans_.clear();
  if (diagram_pane_.empty())
    return place_all(plan_framing(framed, room().size(), look_, term_font), room());

  const Division division = divide(framed, diagram_pane_, room(), look_, term_font);
  if (!division.has_panel) framed.panel = nullptr;
  FramingPlan plan = plan_framing(framed, division.rest.size(), look_, term_font);
  diagram_pane_axis_ = division.axis;
  diagram_pane_extent_ = diagram_pane_.lay_out({0, steps() + 1}, division.fit);
  const std::optional<RecapDivision> recap =
      term_.has_recap() ? divide_for_recap(framed, diagram_pane_, room(), division,
                                           plan.arrangement, look_, term_font)
                        : std::nullopt;
  if (recap) plan.spans.pop_back();
  place_all(plan, division.rest);
  if (!recap) return;
  const FramingSpan last{{steps(), steps() + 1}, recap->framing};
  const Rect& rest = recap->division.rest;
  place_spans({&last, 1}, {plan.arrangement, rest.size(), framed.cards, look_}, rest);
  diagram_pane_extent_ =
      larger(diagram_pane_extent_, diagram_pane_.lay_out(last.range, recap->division.fit));
}

void Workspace::place_all(const FramingPlan& plan, const Rect& area) {
  geometry_.emplace(plan.arrangement, area.size(), card_sizes(), look_);
  for (auto first = plan.spans.begin(); first != plan.spans.end();) {
    const auto end = std::find_if(first, plan.spans.end(), [&](const FramingSpan& span) {
      return !span.framing.has_same_panel(first->framing);
    });
    place_spans({first, end}, *geometry_, area);
    first = end;
  }
}

/// Lays the views out in their rooms, and then spaces them evenly by the sizes that they really
/// take. All the spans have the same panel, so only the term moves from one span to the next.
void Workspace::place_spans(std::span<const FramingSpan> spans, const FramingGeometry& geometry,
                            const Rect& area) {
  const Framing& framing = spans.front().framing;
  const Sizes rooms = geometry.rooms(framing);
  const StateRange whole{spans.front().range.first, spans.back().range.end};
  const ViewExtent panel = framing.panel_length > 0
                               ? lay_out(*panel_, whole, rooms.panel, look_.ch(framing.panel_font))
                               : ViewExtent{};
  Sizes sizes{panel.largest, rooms.cards};
  std::vector<ViewExtent> terms;
  for (const FramingSpan& span : spans) {
    terms.push_back(lay_out(term_, span.range, rooms.term, look_.ch(span.framing.term_font)));
    sizes.term = larger(sizes.term, terms.back().largest);
  }
  const FramingGeometry::Areas areas = geometry.spread(sizes);
  const auto place = [&](const ViewExtent& view, const Rect& part) {
    return centred(view, part.moved(area.x, area.y));
  };
  // A panel that leaves fades where it was.
  Placement at = framing.panel_length > 0 || placed_spans_.empty() ? place(panel, areas.panel)
                                                                   : placed_spans_.back().panel;
  at.intensity = framing.panel_length > 0 ? 1 : 0;
  const Placement cards =
      framing.has_cards ? place({geometry.card_ch(framing), rooms.cards, rooms.cards}, areas.cards)
                        : placed_spans_.back().cards;
  for (std::size_t i = 0; i < spans.size(); ++i)
    placed_spans_.push_back({spans[i], place(terms[i], areas.term), at, cards, sizes});
}

const Workspace::SpanPlacement& Workspace::span_at(std::size_t state) const {
  assert(!placed_spans_.empty() && state < placed_spans_.back().span.range.end);
  return *std::ranges::upper_bound(placed_spans_, state, {}, [](const SpanPlacement& placed_span) {
    return placed_span.span.range.end;
  });
}

Placement Workspace::placement(Placement SpanPlacement::*part, const Moment& moment) const {
  const SpanPlacement& now = span_at(moment.state);
  const bool changes = moment.motion > 0 && moment.state + 1 == now.span.range.end;
  return changes ? mix(now.*part, span_at(moment.state + 1).*part, ease(moment.motion)) : now.*part;
}

std::vector<PlacedView> Workspace::placed_views(const Moment& moment) const {
  std::vector<PlacedView> views = diagram_pane_.placed_views(moment);
  if (panel_) views.push_back({panel_.get(), placement(&SpanPlacement::panel, moment)});
  const Placement all = placement(&SpanPlacement::cards, moment);
  for (std::size_t i = 0; i < cards_.size(); ++i) {
    const Rect corner =
        all.project({geometry_->card_corners()[i].x, geometry_->card_corners()[i].y});
    views.push_back({cards_[i].get(), {{corner.x, corner.y}, all.ch}});
  }
  views.push_back({&term_, placement(&SpanPlacement::term, moment)});
  return views;
}

}  // namespace grasp
