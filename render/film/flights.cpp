#include "film/flights.h"

#include <algorithm>
#include <set>

#include "layout/lines.h"
#include "syntax/printer.h"
#include "syntax/unicode.h"
#include "views/diagram/diagram_builder.h"
#include "views/parts/drawing_items.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

constexpr std::size_t kWidestFlyingValue = 24;
/// One end of a flight on the device, and the width of a ch there.
struct Endpoint {
  Point centre;
  double ch;
};

ValueLabel flying_value_of(const Term& term, NodeId id, const Painter& measurer) {
  const Node& node = term[id];
  if (const DrawingPtr& drawing = term[term.unquoted(id)].drawing)
    return value_label_of({.drawing = drawing}, measurer, kWidestFlyingValue);
  const Ink ink = node.kind == Kind::Prefixed ? Ink::Data
                  : node.is_compound()        ? Ink::Text
                                              : ink_of(node.kind, node.role);
  const std::string text = node.kind == Kind::Note
                               ? abridged(node.text, measurer, kWidestFlyingValue)
                               : escape_controls(print_abridged(term, id, kWidestFlyingValue));
  return {text, ink, measurer.measure(text, face_of(ink))};
}

void draw_flying_value(Painter& painter, const ValueLabel& flying_value, Endpoint start,
                       Endpoint end, double motion, const Look& look) {
  const Theme& theme = look.theme;
  const double way = ease(motion / morph_phase::kFlightEnd);
  const Point centre = mix(start.centre, end.centre, way);
  const double ch = mix(start.ch, end.ch, way);
  const auto moved = painter.translate(centre.x, centre.y);
  const auto scaled = painter.with_stretch(ch, ch);
  const auto faded =
      painter.with_intensity(morph_phase::kTakeOff.rise(motion) * morph_phase::kLand.fall(motion));
  draw_pill(painter,
            {Rect{-flying_value.width / 2, 0, flying_value.width, 0}.grown(0.35, 0.98),
             kFlyingValueTint, 1},
            theme);
  if (flying_value.inset) return draw_inset(painter, *flying_value.inset, {}, look, true);
  painter.draw_text({-flying_value.width / 2, 0}, flying_value.text, face_of(flying_value.ink),
                    theme.ink(flying_value.ink));
}

void draw_flights_of(const Run& run, const std::vector<const ViewHost*>& hosts, Painter& painter,
                     const Moment& scene_moment, const Look& look) {
  const Moment moment = own_moment(scene_moment, run.size());
  if (moment.motion <= 0) return;
  const StatePtr before = run.state(moment.state);
  const StepPtr step = run.step(moment.state);
  std::vector<PlacedView> views;
  for (const ViewHost* host : hosts) {
    if (&host->run() == &run)
      std::ranges::copy(host->placed_views(moment), std::back_inserter(views));
  }
  for (const auto& [from, to, content] : step->flights) {
    const ValueLabel flying_value =
        !content.text.empty() ? value_label_of(content, painter, kWidestFlyingValue)
        : from.is_node()      ? flying_value_of(before->term, from.node(), painter)
                              : flying_value_of(step->after.term, to.node(), painter);
    const auto locate = [&](const Anchor& anchor, Side side) -> std::optional<Endpoint> {
      for (const auto& [view, at] : views) {
        if (const std::optional<Point> centre =
                view->locate(anchor, moment.state, side, flying_value.width))
          return Endpoint{at.project({centre->x, centre->y}).centre(), at.ch};
      }
      return std::nullopt;
    };
    const std::optional<Endpoint> start = locate(from, Side::Before);
    const std::optional<Endpoint> end = locate(to, Side::After);
    if (start && end) draw_flying_value(painter, flying_value, *start, *end, moment.motion, look);
  }
}

}  // namespace

void ViewHost::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, steps());
  for (const auto& [view, at] : placed_views(moment)) {
    if (at.intensity == 0) continue;
    const auto moved = painter.translate(at.origin.x, at.origin.y);
    const auto scaled = painter.with_stretch(at.ch, at.ch);
    const auto faded = painter.with_intensity(at.intensity);
    view->draw(painter, moment);
  }
}

void draw_flights(Painter& painter, const Moment& moment, Tile& scene, const Look& look) {
  std::vector<const ViewHost*> hosts;
  scene.each([&](const Tile& tile) {
    if (const auto* host = dynamic_cast<const ViewHost*>(&tile)) hosts.push_back(host);
  });
  std::set<const Run*> done;
  for (const ViewHost* host : hosts) {
    if (done.insert(&host->run()).second)
      draw_flights_of(host->run(), hosts, painter, moment, look);
  }
}

}  // namespace grasp
