#include "film/flights.h"

#include "syntax/printer.h"
#include "syntax/unicode.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

constexpr std::size_t kWidestCargo = 24;
/// Which of the arguments' colours a flying value has.
constexpr int kCargoTint = 2;

/// One end of a flight on the device, and the width of a ch there.
struct Spot {
  Point centre;
  double ch;
};

/// A flying value, on one line.
struct Cargo {
  std::string text;
  Ink ink;
  double width;
};

Cargo cargo_of(const Term& term, NodeId id, const Painter& ruler) {
  const Node& node = term[id];
  const Ink ink = node.kind == Kind::Prefixed ? Ink::Data
                  : node.is_compound()        ? Ink::Text
                                              : ink_of(node.kind, node.role);
  const std::string text = escape_controls(print_abridged(term, id, kWidestCargo));
  return {text, ink, ruler.measure(text, face_of(ink))};
}

void draw_cargo(Painter& painter, const Cargo& cargo, Spot start, Spot end, double motion,
                const Theme& theme) {
  const double way = ease(motion / morph_phase::kFlightEnd);
  const Point centre = mix(start.centre, end.centre, way);
  const double ch = mix(start.ch, end.ch, way);
  const auto moved = painter.translate(centre.x, centre.y);
  const auto scaled = painter.with_stretch(ch, ch);
  const auto faded =
      painter.with_intensity(morph_phase::kTakeOff.rise(motion) * morph_phase::kLand.fall(motion));
  draw_pill(painter, {Rect{-cargo.width / 2, 0, cargo.width, 0}.grown(0.35, 0.98), kCargoTint, 1},
            theme);
  painter.draw_text({-cargo.width / 2, 0}, cargo.text, face_of(cargo.ink), theme.ink(cargo.ink));
}

}  // namespace

void draw_flights(Painter& painter, const Moment& scene_moment, const Run& run,
                  std::span<const PlacedView> views, const Look& look) {
  const Moment moment = own_moment(scene_moment, run.size());
  if (moment.motion <= 0) return;
  const StatePtr before = run.state(moment.state);
  const StepPtr step = run.step(moment.state);
  for (const auto& [from, to] : step->flights) {
    const Cargo cargo = from.is_node() ? cargo_of(before->term, from.node(), painter)
                                       : cargo_of(step->after.term, to.node(), painter);
    const auto locate = [&](const Anchor& anchor, Side side) -> std::optional<Spot> {
      for (const auto& [view, at] : views) {
        if (const std::optional<Point> centre =
                view->locate(anchor, moment.state, side, cargo.width))
          return Spot{at.project({centre->x, centre->y}).centre(), at.ch};
      }
      return std::nullopt;
    };
    const std::optional<Spot> start = locate(from, Side::Before);
    const std::optional<Spot> end = locate(to, Side::After);
    if (start && end) draw_cargo(painter, cargo, *start, *end, moment.motion, look.theme);
  }
}

}  // namespace grasp
