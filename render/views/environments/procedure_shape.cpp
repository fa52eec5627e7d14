#include "views/environments/procedure_shape.h"

#include "layout/lines.h"
#include "views/diagram/object_shapes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kCodeLeft = 4 * kCircleRadius + 0.65;
constexpr double kCodeDrop = kCircleRadius + kLane;
constexpr double kCodeGap = 0.25;
constexpr double kCodeTrim = 0.2;
/// An arrow that comes that way has to cross the one to the frame.
constexpr double kCostFromAbove = 12;
constexpr double kWidestParameters = 20;
constexpr double kWidestBody = 22;

/// The λ, and all after it.
std::pair<std::string, std::string> code_text(const HeapObject& procedure, Detail::Code code,
                                              const Painter& ruler) {
  std::string rest;
  if (code != Detail::Code::None)
    rest += (procedure.label.starts_with('(') ? "" : " ") +
            abridged(procedure.label, ruler, kWidestParameters);
  if (code == Detail::Code::Body) rest += " " + abridged(procedure.body, ruler, kWidestBody);
  return {"λ", rest};
}

}  // namespace

Size procedure_extent(const HeapObject& procedure, Detail::Code code, const Painter& ruler) {
  const auto [head, body] = code_text(procedure, code, ruler);
  return {
      kCodeLeft + ruler.measure(head, face_of(Ink::Keyword)) + ruler.measure(body, Face::Regular),
      kCodeDrop + kTextHeight / 2};
}

void draw_procedure(Draft& draft, const HeapObject& procedure, Point at, Detail::Code code,
                    const Key& frame) {
  using Part = Key::Part;
  const Key key = object_key(procedure.id);
  const Rect left{at.x, at.y - kCircleRadius, 2 * kCircleRadius, 2 * kCircleRadius};
  const Rect right = left.moved(left.width, 0);
  draft.add(key, Shape::Form::Circle, left, Tone::Plain);
  draft.add(key.with(Part::Body, 1), Shape::Form::Circle, right, Tone::Plain);
  draft.add_solid(key, united(left, right),
                  {{at, Heading::Left},
                   {{right.right(), at.y}, Heading::Right},
                   {{left.centre().x, left.y}, Heading::Up, kCostFromAbove}});
  draft.add_pointer({.key = key.with(Part::Link), .target = frame, .has_dot = true},
                    {{right.centre(), Heading::Up}});

  const auto [head, body] = code_text(procedure, code, draft.ruler());
  const Point start{at.x + kCodeLeft, at.y + kCodeDrop};
  Rect text = draft.add_text(key.with(Part::Title), start, head, Ink::Keyword).rect;
  if (!body.empty())
    text = united(
        text, draft.add_text(key.with(Part::Name), {text.right(), start.y}, body, Ink::Text).rect);
  text = {text.x - kCodeGap, text.y + kCodeTrim, text.width + kCodeGap,
          text.height - 2 * kCodeTrim};
  draft.add_solid(key.with(Part::Title), text);
  const Point bend{left.centre().x, start.y};
  draft.add_arrow({key.with(Part::Pointer),
                   key.with(Part::Title),
                   {left.centre(), bend, {text.x, start.y}},
                   Tone::Plain,
                   true});
  // Keeps other arrows off that one.
  draft.add_solid(key.with(Part::Pointer),
                  {bend.x, left.bottom(), text.x - bend.x, start.y - left.bottom()});
}

}  // namespace grasp
