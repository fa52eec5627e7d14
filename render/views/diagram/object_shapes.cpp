#include "views/diagram/object_shapes.h"

#include "layout/lines.h"

namespace grasp {
namespace {

using Part = Key::Part;

// In ch.
constexpr double kWidestName = 20;
constexpr double kWidestCell = 12;
constexpr double kEndPortInset = 0.4;
/// The extra length that the router counts for a less usual way to leave or to reach a pair.
constexpr double kUnusual = 1.5;

std::vector<ArrowPort> ports_of(HeapObject::Form form, int field, Point dot) {
  if (form == HeapObject::Form::Vector) return {{dot, Heading::Down}};
  if (form == HeapObject::Form::Record) return {{dot, Heading::Right}};
  if (field == 0)
    return {{dot, Heading::Down}, {dot, Heading::Up, kUnusual}, {dot, Heading::Left, kUnusual}};
  return {{dot, Heading::Right}, {dot, Heading::Down}, {dot, Heading::Up, 3 * kUnusual}};
}

/// An arrow means the whole pair, and ends on its car unless it would have to cross another.
std::vector<ArrowPort> end_ports_of_pair(std::span<const Rect> cells) {
  const Rect& car = cells[0];
  const Rect& cdr = cells[1];
  const double x = car.x + kCellSize / 2;
  return {{{car.x, car.centre().y}, Heading::Left},
          {{x, car.y}, Heading::Up},
          {{x, car.bottom()}, Heading::Down},
          {{car.x + kEndPortInset, car.bottom()}, Heading::Down, kUnusual},
          {{cdr.right() - kEndPortInset, cdr.y}, Heading::Up, 2 * kUnusual},
          {{cdr.right() - kEndPortInset, cdr.bottom()}, Heading::Down, 2 * kUnusual}};
}

/// A vector starts with a cell marked `#` for arrows to end on, since indexes stand over the
/// others.
void draw_vector(DiagramBuilder& builder, const HeapObject& vector, Point corner,
                 std::span<const Rect> cells) {
  const Key key = object_key(vector.id);
  const Rect head{corner.x, corner.y, kCellSize, kCellSize};
  builder.add(key, Shape::Form::Box, head, Tone::Card);
  builder.add_centred(key.with(Part::Title), head.centre(), "#", kTypeInk);
  builder.add_obstacle(key, head);
  Rect row;
  for (int i = 0; const Rect& cell : cells) {
    const Rect indexed{cell.x, cell.y - kTextHeight, cell.width, cell.height + kTextHeight};
    row = cell.x > row.x && i > 0 ? united(row, indexed) : indexed;
    if (&cell == &cells.back() || (&cell)[1].y > cell.y)
      builder.add_obstacle(key.with(Part::Cell, i), row);
    if (i < std::ssize(vector.fields)) {
      builder.add_centred(key.with(Part::Name, i), {cell.centre().x, cell.y - kTextHeight / 2},
                          std::to_string(i), Ink::Comment);
    } else {
      builder.add_centred(
          key.with(Part::Note), cell.centre(),
          shortened("+" + std::to_string(vector.fields_left_out), builder.measurer(), cell.width),
          Ink::Comment);
    }
    ++i;
  }
}

void draw_record(DiagramBuilder& builder, const HeapObject& record, Point corner,
                 std::span<const Rect> cells) {
  const Key key = object_key(record.id);
  const std::string title = name_text(record.label, builder.measurer());
  Rect card{corner.x, corner.y, builder.width_of(title, kTypeInk) + 2 * kCellPadding, kCellSize};
  for (const Rect& cell : cells) card = united(card, cell);
  builder.add(key, Shape::Form::Box, card, Tone::Card);
  builder.add_obstacle(key, card);
  const double left = corner.x + kCellPadding;
  builder.add_text(key.with(Part::Title), {left, corner.y + kCellSize / 2}, title, kTypeInk);
  for (const Field& field : record.fields) {
    if (field.name.empty()) continue;
    builder.add_text(key.with(Part::Name, field.key), {left, cells[field.key].centre().y},
                     name_text(field.name, builder.measurer()), Ink::Text);
  }
}

}  // namespace

std::string name_text(const std::string& name, const Painter& measurer) {
  return abridged(name, measurer, kWidestName);
}

ValueLabel cell_value_label(const HeapObject& object, const Field& field, const Painter& measurer) {
  if (object.form == HeapObject::Form::Pair && field.content.text == "()") return {};
  // Data that has no box of its own is shown as an ellipsis. Spelled out, shared data would seem to
  // be a copy.
  const bool is_left_out = field.content.target != 0 && field.content.role == Role::Data;
  return value_label_of(is_left_out ? Content{"…", Kind::Comment} : field.content, measurer,
                        kWidestCell);
}

void draw_object(DiagramBuilder& builder, const HeapObject& object, Point corner,
                 std::span<const Rect> cells, const IsDrawn& is_drawn,
                 const std::function<bool(int)>& is_noted) {
  const Key key = object_key(object.id);
  if (object.form == HeapObject::Form::Pair) {
    const Rect both = united(cells[0], cells[1]);
    builder.add(key, Shape::Form::Box, both, Tone::Plain);
    builder.add_obstacle(key, both, end_ports_of_pair(cells));
  } else if (object.form == HeapObject::Form::Vector) {
    draw_vector(builder, object, corner, cells);
  } else {
    draw_record(builder, object, corner, cells);
  }
  for (const Field& field : object.fields) {
    const Rect& cell = cells[field.key];
    builder.add(key.with(Part::Cell, field.key), Shape::Form::Box, cell,
                is_noted(field.key) ? Tone::Noted : Tone::Plain);
    if (field.content.target != 0 && is_drawn(field.content.target)) {
      builder.add_pointer({.key = key.with(Part::Pointer, field.key),
                           .target = object_key(field.content.target),
                           .has_dot = true},
                          ports_of(object.form, field.key, cell.centre()));
    } else if (const ValueLabel value = cell_value_label(object, field, builder.measurer());
               value.text.empty()) {
      builder.add(key.with(Part::Value, field.key), Shape::Form::Slash, cell.grown(-0.15, -0.15),
                  Tone::Plain);
    } else {
      builder.add_centred(key.with(Part::Value, field.key), cell.centre(), value).token =
          field.content.token;
    }
  }
}

bool has_changed(const Snapshot* before, const HeapObject& object, int field) {
  const HeapObject* old = before != nullptr ? find_object(before->objects, object.id) : nullptr;
  return old != nullptr && !is_same(old->fields[field].content, object.fields[field].content);
}

}  // namespace grasp
