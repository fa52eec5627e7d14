#include "views/environments/procedure_shape.h"

#include "layout/lines.h"
#include "views/diagram/object_shapes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kCodeLeft = 4 * kCircleRadius + 0.65;
constexpr double kCodeDrop = kCircleRadius + kClearance;
constexpr double kCodeGap = 0.25;
constexpr double kCodeTrim = 0.2;
/// The router's extra length for an arrow that ends from above, where it has to cross the
/// procedure's arrow to its frame.
constexpr double kDetourFromAbove = 12;
constexpr double kWidestParameters = 20;
constexpr double kWidestBody = 22;

/// The text of a procedure's code in two parts: the λ, and all that follows it.
std::pair<std::string, std::string> code_text(const HeapObject& procedure, Detail::Code code,
                                              const Painter& measurer) {
  std::string rest;
  if (code != Detail::Code::None)
    rest += (procedure.label.starts_with('(') ? "" : " ") +
            abridged(procedure.label, measurer, kWidestParameters);
  if (code == Detail::Code::Body) rest += " " + abridged(procedure.body, measurer, kWidestBody);
  return {"λ", rest};
}

}  // namespace

Size procedure_extent(const HeapObject& procedure, Detail::Code code, const Painter& measurer) {
  const auto [head, body] = code_text(procedure, code, measurer);
  return {kCodeLeft + measurer.measure(head, face_of(Ink::Keyword)) +
              measurer.measure(body, Face::Regular),
          kCodeDrop + kTextHeight / 2};
}

void draw_procedure(DiagramBuilder& builder, const HeapObject& procedure, Point at,
                    Detail::Code code, const Key& frame) {
  using Part = Key::Part;
  const Key key = object_key(procedure.id);
  const Rect left{at.x, at.y - kCircleRadius, 2 * kCircleRadius, 2 * kCircleRadius};
  const Rect right = left.moved(left.width, 0);
  builder.add(key, Shape::Form::Circle, left, Tone::Plain);
  builder.add(key.with(Part::Body, 1), Shape::Form::Circle, right, Tone::Plain);
  builder.add_obstacle(key, united(left, right),
                       {{at, Heading::Left},
                        {{right.right(), at.y}, Heading::Right},
                        {{left.centre().x, left.y}, Heading::Up, kDetourFromAbove}});
  builder.add_pointer({.key = key.with(Part::Link), .target = frame, .has_dot = true},
                      {{right.centre(), Heading::Up}});

  const auto [head, body] = code_text(procedure, code, builder.measurer());
  const Point start{at.x + kCodeLeft, at.y + kCodeDrop};
  Rect text = builder.add_text(key.with(Part::Title), start, head, Ink::Keyword).rect;
  if (!body.empty())
    text = united(
        text,
        builder.add_text(key.with(Part::Name), {text.right(), start.y}, body, Ink::Text).rect);
  text = {text.x - kCodeGap, text.y + kCodeTrim, text.width + kCodeGap,
          text.height - 2 * kCodeTrim};
  builder.add_obstacle(key.with(Part::Title), text);
  const Point bend{left.centre().x, start.y};
  builder.add_arrow({key.with(Part::Pointer),
                     key.with(Part::Title),
                     {left.centre(), bend, {text.x, start.y}},
                     Tone::Plain,
                     true});
  // An obstacle keeps other arrows off the arrow to the code.
  builder.add_obstacle(key.with(Part::Pointer),
                       {bend.x, left.bottom(), text.x - bend.x, start.y - left.bottom()});
}

}  // namespace grasp
