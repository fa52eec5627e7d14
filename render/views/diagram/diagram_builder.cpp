#include "views/diagram/diagram_builder.h"

#include <algorithm>
#include <cassert>

#include "layout/lines.h"

namespace grasp {
namespace {

/// An arrow ends no nearer to a corner, in ch.
constexpr double kLeastInset = 0.45;
constexpr double kWidestInset = 14;

}  // namespace

Shape& DiagramBuilder::add(const Key& key, Shape::Form form, const Rect& rect, Tone tone) {
  diagram_.size = larger(diagram_.size, {rect.right(), rect.bottom()});
  return diagram_.shapes.emplace_back(
      Shape{.key = key, .form = form, .rect = rect, .tone = tone, .intensity = intensity_});
}

Shape& DiagramBuilder::add_text(const Key& key, Point at, const std::string& text, Ink ink) {
  return add_value(key, at, {text, ink, width_of(text, ink)});
}

Shape& DiagramBuilder::add_centred(const Key& key, Point centre, const std::string& text, Ink ink) {
  return add_text(key, {centre.x - width_of(text, ink) / 2, centre.y}, text, ink);
}

Shape& DiagramBuilder::add_value(const Key& key, Point at, const ValueLabel& value) {
  Shape& shape = add(key, Shape::Form::Text,
                     {at.x, at.y - kTextHeight / 2, value.width, kTextHeight}, Tone::Plain);
  shape.text = value.text;
  shape.ink = value.ink;
  shape.inset = value.inset;
  return shape;
}

Shape& DiagramBuilder::add_centred(const Key& key, Point centre, const ValueLabel& value) {
  return add_value(key, {centre.x - value.width / 2, centre.y}, value);
}

void DiagramBuilder::add_obstacle(const Key& key, const Rect& rect,
                                  std::vector<ArrowPort> end_ports) {
  diagram_.obstacles.push_back({key, rect});
  if (!end_ports.empty()) end_ports_[key] = std::move(end_ports);
}

void DiagramBuilder::add_arrow(Arrow arrow) {
  arrow.intensity = intensity_;
  diagram_.arrows.push_back(std::move(arrow));
}

void DiagramBuilder::add_pointer(Arrow arrow, std::vector<ArrowPort> ports,
                                 std::optional<Heading> side) {
  arrow.intensity = intensity_;
  pointers_.push_back({std::move(arrow), std::move(ports), {}, side});
}

void DiagramBuilder::add_note(const std::string& text) {
  const double top =
      diagram_.size.height + (diagram_.shapes.empty() ? 0 : kOuterClearance + kClearance);
  const Key key{.part = Key::Part::Note};
  intensity_ = 1;
  add_obstacle(key, add_text(key, {0, top + kTextHeight / 2}, text, Ink::Comment).rect);
}

/// Finds the ports at which a pointer may end: the target's own, or else ports near each of its
/// corners and wherever the arrow would arrive without a bend.
void DiagramBuilder::find_ends(Pointer& pointer) const {
  const auto obstacle = std::ranges::find(diagram_.obstacles, pointer.arrow.target, &Obstacle::key);
  assert(obstacle != diagram_.obstacles.end() && "the target of every pointer is drawn");
  pointer.target = static_cast<int>(obstacle - diagram_.obstacles.begin());
  if (const auto end_ports = end_ports_.find(obstacle->key); end_ports != end_ports_.end()) {
    pointer.ends = end_ports->second;
    return;
  }
  const Rect& rect = obstacle->rect;
  std::vector<Point> lines{{rect.x + kCellSize / 2, rect.y + kCellSize / 2},
                           {rect.right() - kCellSize / 2, rect.bottom() - kCellSize / 2}};
  for (const ArrowPort& start : pointer.starts) {
    const bool rises = start.out == Heading::Up && start.at.y > rect.y && start.at.x > rect.right();
    lines.push_back({start.at.x, start.at.y - (rises ? kCircleRadius + kClearance : 0)});
  }
  for (const auto [x, y] : lines) {
    if (x > rect.x + kLeastInset && x < rect.right() - kLeastInset)
      pointer.ends.insert(pointer.ends.end(),
                          {{{x, rect.bottom()}, Heading::Down}, {{x, rect.y}, Heading::Up}});
    if (y > rect.y + kLeastInset && y < rect.bottom() - kLeastInset)
      pointer.ends.insert(pointer.ends.end(),
                          {{{rect.x, y}, Heading::Left}, {{rect.right(), y}, Heading::Right}});
  }
  std::erase_if(pointer.ends,
                [&](const ArrowPort& end) { return end.out != pointer.side.value_or(end.out); });
}

Diagram DiagramBuilder::finish() {
  if (pointers_.empty()) return std::move(diagram_);
  std::vector<ArrowPort> ports;
  for (Pointer& pointer : pointers_) {
    find_ends(pointer);
    ports.insert(ports.end(), pointer.starts.begin(), pointer.starts.end());
    ports.insert(ports.end(), pointer.ends.begin(), pointer.ends.end());
  }
  // Short arrows are routed first, so that they get the straight paths.
  std::ranges::stable_sort(pointers_, {}, [](const Pointer& pointer) {
    double least = HUGE_VAL;
    for (const ArrowPort& end : pointer.ends)
      least = std::min(least, distance(pointer.starts[0].at, end.at));
    return least;
  });
  // An arrow from a frame and one from a dot mean different things, and so never join.
  const auto family = [](const Pointer& pointer) {
    return 2 * pointer.target + (pointer.arrow.has_dot ? 1 : 2);
  };
  Router router(diagram_.obstacles, ports);
  for (const Pointer& pointer : pointers_) {
    if (pointer.starts.size() == 1) router.reserve(pointer.starts[0], family(pointer));
  }
  for (Pointer& pointer : pointers_) {
    pointer.arrow.path = router.route(pointer.starts, pointer.ends, family(pointer));
    diagram_.arrows.push_back(std::move(pointer.arrow));
  }
  return std::move(diagram_);
}

ValueLabel value_label_of(const Content& content, const Painter& measurer, double widest) {
  if (content.drawing && !measurer.metrics().is_grid) {
    // A thumbnail's rim may overlap what is around it.
    auto inset = std::make_shared<const Illustration>(
        thumbnail_of(*content.drawing, measurer, {std::min(widest, kWidestInset), kCellSize}));
    return {content.text, Ink::Data, inset->size.width - kCellPadding / 2, inset};
  }
  ValueLabel value_label{abridged(content.text, measurer, widest),
                         ink_of(content.kind, content.role)};
  value_label.width = measurer.measure(value_label.text, face_of(value_label.ink));
  return value_label;
}

std::string calls_counted(std::size_t count) {
  return counted(count, "{count} call", "{count} calls");
}

std::string not_shown(const std::string& things) {
  return worded("{things} not shown", {{"things", things}});
}

}  // namespace grasp
