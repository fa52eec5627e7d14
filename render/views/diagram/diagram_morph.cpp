#include "views/diagram/diagram_morph.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "style/easing.h"
#include "views/diagram/paths.h"
#include "views/diagram/shape_drawing.h"

namespace grasp {
namespace {

/// How far a value leaves its row on the way to another cell, in ch.
constexpr double kTravelLift = 2.2;

/// Draws a shape that is in only one of the two diagrams. The shape moves with its cell or its
/// owner's body, if that is in both.
void draw_alone(Painter& painter, const Shape& shape, bool is_new, const Diagram& other,
                const Diagram& own, double progress, const Look& look) {
  const bool is_value = shape.key.part == Key::Part::Value;
  const Key cell = shape.key.with(Key::Part::Cell, shape.key.index);
  const Key moves_with =
      is_value && other.shape(cell) != nullptr ? cell : shape.key.with(Key::Part::Body);
  const Shape* here = own.shape(moves_with);
  const Shape* there = other.shape(moves_with);
  const bool has_owner = here != nullptr && there != nullptr;
  double presence =
      (has_owner && is_value ? morph_phase::kDisplace : morph_phase::kOldBoxes).fall(progress);
  if (is_new) {
    presence = (shape.departs ? morph_phase::kDepart
                : is_value    ? morph_phase::kArrive
                              : morph_phase::kNewBoxes)
                   .rise(progress);
  }
  const double away = has_owner ? (is_new ? 1 - ease(progress) : ease(progress)) : 0;
  const Point shift =
      has_owner ? Point{there->rect.x - here->rect.x, there->rect.y - here->rect.y} : Point{};
  const auto moved = painter.translate(shift.x * away, shift.y * away);
  const auto faded = painter.with_intensity(presence);
  draw_shape(painter, shape, shape, 1, look);
}

/// The drawing order of an arrow. Arrows may share a path, and the one that matters most is on top.
int layer_of(const Arrow& arrow) {
  return arrow.key.part == Key::Part::Trail ? 2 : arrow.tone == Tone::Card ? 0 : 1;
}

void draw_changing(Painter& painter, const Arrow* from, const Arrow* to, double progress,
                   const Look& look) {
  if (from != nullptr && to != nullptr) {
    const double way = ease(progress);
    return draw_arrow(painter, *from, *to, way, mix(from->path, to->path, way), look);
  }
  if (to == nullptr) {
    const auto faded = painter.with_intensity(morph_phase::kOldBoxes.fall(progress));
    return draw_arrow(painter, *from, *from, 1, from->path, look);
  }
  const double grown = to->grows.value_or(morph_phase::kNewArrows).rise(progress);
  const auto faded = painter.with_intensity(morph_phase::kSplit.rise(grown));
  draw_arrow(painter, *to, *to, 1, start_of(to->path, grown), look);
}

/// A value that goes right passes above the row, and any other passes below, so that two can swap.
void draw_travel(Painter& painter, const Shape& from, const Shape& to, double progress,
                 const Look& look) {
  const double way = ease(progress);
  const double swing = std::sin(std::numbers::pi * way);
  const auto lifted =
      painter.translate(0, (to.rect.x > from.rect.x ? -kTravelLift : kTravelLift) * swing);
  const Shape chip{.rect = mix(from.rect, to.rect, way).grown(0.35, 0),
                   .tone = Tone::Noted,
                   .intensity = std::min(1.0, 4 * swing)};
  draw_shape(painter, chip, chip, 1, look);
  draw_shape(painter, from, to, way, look);
}

}  // namespace

DiagramMorph::DiagramMorph(Diagram from, Diagram to) : from_(std::move(from)), to_(std::move(to)) {
  find_travels();
}

/// Pairs things up by key. The things that are gone come first, so that they lie under the rest.
template <typename Thing>
std::vector<DiagramMorph::Match<Thing>> DiagramMorph::matches(const std::vector<Thing>& from,
                                                              const std::vector<Thing>& to) {
  std::map<Key, const Thing*> unmatched;
  for (const Thing& thing : from) unmatched[thing.key] = &thing;
  std::vector<Match<Thing>> lasting;
  for (const Thing& thing : to) {
    const auto old = unmatched.extract(thing.key);
    lasting.push_back({old ? old.mapped() : nullptr, &thing});
  }
  std::vector<Match<Thing>> all;
  for (const Thing& thing : from) {
    if (unmatched.contains(thing.key)) all.push_back({&thing, nullptr});
  }
  all.insert(all.end(), lasting.begin(), lasting.end());
  return all;
}

void DiagramMorph::find_travels() {
  const auto changes = [](const Match<Shape>& match) {
    return match.from == nullptr || match.to == nullptr || match.from->text != match.to->text ||
           match.from->form != match.to->form;
  };
  std::vector<Match<Shape>> split;
  for (const Match<Shape>& match : shapes_) {
    if (!changes(match)) {
      split.push_back(match);
      continue;
    }
    if (match.from != nullptr) split.push_back({match.from, nullptr});
    if (match.to != nullptr) split.push_back({nullptr, match.to});
  }
  for (Match<Shape>& arriving : split) {
    if (arriving.from != nullptr || arriving.to == nullptr || arriving.to->token == 0) continue;
    // If several cells held the value, as in a swap, the source is the cell that gives the value
    // up.
    Match<Shape>* source = nullptr;
    for (Match<Shape>& other : split) {
      if (other.from != nullptr && other.from->token == arriving.to->token &&
          (source == nullptr || other.to == nullptr))
        source = &other;
    }
    if (source == nullptr) continue;
    travels_.push_back({source->from, std::exchange(arriving.to, nullptr)});
    if (source->to == nullptr) source->from = nullptr;
  }
  std::erase_if(split, [](const Match<Shape>& match) { return !match.from && !match.to; });
  shapes_ = std::move(split);
}

bool DiagramMorph::travels(const Key& key) const {
  return std::ranges::any_of(travels_,
                             [&](const Match<Shape>& match) { return match.to->key == key; });
}

void DiagramMorph::draw(Painter& painter, double progress, const Look& look) const {
  const auto draw_shapes = [&](bool texts) {
    for (const auto& [from, to] : shapes_) {
      const Shape& shape = to != nullptr ? *to : *from;
      if ((shape.form == Shape::Form::Text) != texts) continue;
      if (from != nullptr && to != nullptr) {
        draw_shape(painter, *from, *to, ease(progress), look);
      } else {
        draw_alone(painter, shape, to != nullptr, to != nullptr ? from_ : to_,
                   to != nullptr ? to_ : from_, progress, look);
      }
    }
  };
  draw_shapes(false);
  for (const int layer : {0, 1, 2}) {
    for (const auto& [from, to] : arrows_) {
      if (layer_of(to != nullptr ? *to : *from) == layer)
        draw_changing(painter, from, to, progress, look);
    }
  }
  draw_shapes(true);
  for (const auto& [from, to] : travels_) draw_travel(painter, *from, *to, progress, look);
}

}  // namespace grasp
