#include "film/flights.h"

#include "style/easing.h"
#include "syntax/printer.h"

namespace grasp {
namespace {

constexpr double kWidest = 24;

/// One end of a flight, on the device.
struct Perch {
  Point centre;
  double cell;
};

std::optional<Perch> panel_end(const Flight& flight, std::size_t state, double width,
                               const StorePanel* store, const ConsolePanel* console) {
  if (flight.to.site == Anchor::Site::Console) {
    if (console == nullptr) return std::nullopt;
    const Rect cursor = console->cursor(state);
    return Perch{{cursor.x + width * console->cell() / 2, cursor.centre().y}, console->cell()};
  }
  if (store == nullptr) return std::nullopt;
  const Anchor& end = flight.from.is_node() ? flight.to : flight.from;
  const auto box = store->place_of({end.key, end.part}, state + (flight.from.is_node() ? 1 : 0));
  return box ? std::optional(Perch{box->centre(), store->cell()}) : std::nullopt;
}

}  // namespace

void draw_flights(Painter& painter, const Moment& scene_moment, const Stage& stage,
                  const StorePanel* store, const ConsolePanel* console, const Look& look) {
  const Moment moment = own_moment(scene_moment, stage.steps());
  if (moment.motion <= 0) return;
  const StepPtr step = stage.run().step(moment.state);
  for (const Flight& flight : step->flights) {
    const bool arrives = flight.to.is_node();
    const Staged side = arrives ? stage.beat(moment.state).next() : stage.beat(moment.state).now();
    const Node& node = side.term[(arrives ? flight.to : flight.from).node()];
    const Ink ink = node.kind == Kind::Prefixed ? Ink::Data
                    : node.is_compound()        ? Ink::Text
                                                : ink_of(node.kind, node.role);
    const std::string text = shortened(
        print_line(side.term, (arrives ? flight.to : flight.from).node()), painter, kWidest);
    const double width = painter.measure(text, face_of(ink));
    const std::optional<Perch> panel = panel_end(flight, moment.state, width, store, console);
    if (!panel) continue;
    const Moment there{moment.state + (arrives ? 1 : 0)};
    const Perch term{
        stage.project(side.layout.rects[(arrives ? flight.to : flight.from).node()], there)
            .centre(),
        stage.project({0, 0, 1, 1}, there).width};
    const double way = arrives ? 1 - ease(moment.motion / 0.9) : ease(moment.motion / 0.9);
    const Point centre = mix(term.centre, panel->centre, way);
    const double cell = mix(term.cell, panel->cell, way);
    const auto moved = painter.translate(centre.x, centre.y);
    const auto scaled = painter.with_stretch(cell, cell);
    const auto faded =
        painter.with_intensity(ramp(moment.motion, 0, 0.12) * (1 - ramp(moment.motion, 0.82, 1)));
    draw_pill(painter, {Rect{-width / 2, 0, width, 0}.grown(0.35, 0.98), 2, 1}, look.theme);
    painter.draw_text({-width / 2, 0}, text, face_of(ink), look.theme.ink(ink));
  }
}

}  // namespace grasp
