#include "views/store/store_diagram.h"

#include <algorithm>
#include <span>

#include "views/diagram/object_plan.h"

namespace grasp {
namespace {

// In ch.
constexpr double kNameGap = 0.8;
constexpr double kEntryGap = 0.6;
constexpr double kWidestEntry = 30;
constexpr double kWidestList = 44;
/// The card cannot fold, so only the latest variables are drawn, and a note counts the others.
constexpr std::size_t kMostEntries = 12;

/// Draws an entry with the corner of its cell at `at`, and returns the cell.
Rect draw_entry(DiagramBuilder& builder, const Store::Entry& entry, Point at) {
  const Key key = object_key(entry.id);
  const bool points = entry.content.target != 0;
  const ValueLabel value =
      points ? ValueLabel{} : value_label_of(entry.content, builder.measurer(), kWidestEntry);
  const Rect cell{at.x, at.y, std::max(value.width + 2 * kCellPadding, kCellSize), kCellSize};
  const std::string name = name_text(entry.name, builder.measurer());
  const Rect label =
      builder
          .add_text(key.with(Key::Part::Name),
                    {at.x - kNameGap - builder.width_of(name, Ink::Cell), cell.centre().y}, name,
                    Ink::Cell)
          .rect;
  builder.add(key.with(Key::Part::Cell), Shape::Form::Box, cell, Tone::Plain);
  builder.add_obstacle(key, united(label, cell));
  if (points) {
    builder.add_pointer({.key = key.with(Key::Part::Pointer),
                         .target = object_key(entry.content.target),
                         .has_dot = true},
                        {{cell.centre(), Heading::Right}, {cell.centre(), Heading::Down}});
  } else {
    builder.add_centred(key.with(Key::Part::Value), cell.centre(), value);
  }
  return cell;
}

}  // namespace

DiagramBuilder lay_out_store(const Store& store, const Painter& measurer) {
  const IsDrawn is_drawn = [&](std::uint64_t id) {
    return find_object(store.pairs, id) != nullptr;
  };
  ObjectPlan plan(measurer, kWidestList);
  for (const HeapObject& pair : store.pairs) plan.take(pair, is_drawn);

  DiagramBuilder builder(measurer);
  const auto entries = std::span(store.entries).last(std::min(store.entries.size(), kMostEntries));
  double left = 0;
  for (const Store::Entry& entry : entries)
    left = std::max(left, builder.width_of(name_text(entry.name, measurer), Ink::Cell) + kNameGap);
  double top = 0;
  for (const Store::Entry& entry : entries) {
    const Rect cell = draw_entry(builder, entry, {left, top});
    const Size list = plan.place(entry.content.target, {cell.right() + kArrowGap, top});
    top += std::max(list.height, kCellSize) + (store.pairs.empty() ? kEntryGap : kArrowGap);
  }
  plan.place_rest({left, top});
  for (const HeapObject& pair : store.pairs)
    plan.draw(builder, pair, is_drawn, [](int) { return false; });
  if (entries.size() < store.entries.size())
    builder.add_note(not_shown(
        counted(store.entries.size() - entries.size(), "{count} older one", "{count} older ones")));
  return builder;
}

}  // namespace grasp
