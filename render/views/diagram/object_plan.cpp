#include "views/diagram/object_plan.h"

#include <algorithm>
#include <set>
#include <span>

#include "layout/lines.h"
#include "views/diagram/object_shapes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kClusterGap = 4;
constexpr double kRestWidth = 6;
/// A label may reach so far into the gap after its object.
constexpr double kLabelOverhang = 0.7;
constexpr std::size_t kOneDigit = 10;

}  // namespace

void ObjectPlan::take(const HeapObject& object, const IsDrawn& is_drawn) {
  const bool is_new = !slots_.contains(object.id);
  ObjectSlot& slot = slots_[object.id];
  slot.form = object.form;
  slot.left_out = object.fields_left_out;
  slot.widths.resize(object.fields.size(), kCellSize);
  slot.targets.resize(object.fields.size());
  slot.title = measurer_->measure(name_text(object.label, *measurer_), face_of(kTypeInk));
  for (std::size_t i = 0; i < object.fields.size(); ++i) {
    const Field& field = object.fields[i];
    const bool points = field.content.target != 0 && is_drawn(field.content.target);
    const std::uint64_t target = field.content.target;
    // A pointer that is set in a later state decides its target's place only if nothing pointed at
    // the target from the start.
    if (points && slot.targets[i] == 0 && (is_new || !held_at_first_.contains(target)))
      slot.targets[i] = target;
    if (points && is_new) held_at_first_.insert(target);
    slot.points = slot.points || points;
    const double text = points ? 0 : cell_value_label(object, field, *measurer_).width;
    slot.widths[i] = std::max(slot.widths[i], text + 2 * kCellPadding);
    slot.names =
        std::max(slot.names, measurer_->measure(name_text(field.name, *measurer_), Face::Regular));
  }
}

void ObjectPlan::reserve_labels(std::uint64_t id, Size room) {
  slots_.at(id).labels = larger(slots_.at(id).labels, room);
}

/// An object's cells, from its corner. A vector gets one more cell for any fields that are left
/// out.
std::vector<Rect> ObjectPlan::cells_of(const ObjectSlot& slot) const {
  std::vector<Rect> cells;
  if (slot.widths.empty()) return cells;
  const double widest = std::ranges::max(slot.widths);
  if (slot.form == HeapObject::Form::Pair)
    return {{0, 0, slot.widths[0], kCellSize}, {slot.widths[0], 0, slot.widths[1], kCellSize}};
  if (slot.form == HeapObject::Form::Record) {
    const double left = std::max(slot.names > 0 ? slot.names + 2 * kCellPadding : 0,
                                 slot.title + 2 * kCellPadding - widest);
    for (std::size_t i = 0; i < slot.widths.size(); ++i)
      cells.push_back({left, static_cast<double>(i + 1) * kCellSize, widest, kCellSize});
    return cells;
  }
  const std::size_t count = slot.widths.size() + (slot.left_out > 0 ? 1 : 0);
  const double width = std::max(widest, count > kOneDigit ? 2 + 2 * kCellPadding : 0);

  Point next{kCellSize, 0};
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0 && next.x + width > width_)
      next = {kCellSize, next.y + kCellSize + kTextHeight +
                             (slot.points ? kOuterClearance + kClearance : kClearance)};
    cells.push_back({next.x, next.y, width, kCellSize});
    next.x += width;
  }
  if (slot.left_out > 0) cells.back().width = kRestWidth;
  return cells;
}

void ObjectPlan::Cluster::add(const Cluster& other, Point at) {
  for (ObjectSlot* slot : other.slots) {
    slot->corner = {slot->corner.x + at.x, slot->corner.y + at.y};
    slots.push_back(slot);
  }
  size = larger(size, {at.x + other.size.width, at.y + other.size.height});
}

ObjectPlan::ObjectSlot* ObjectPlan::unplaced(std::uint64_t id) {
  const auto found = slots_.find(id);
  return found == slots_.end() || found->second.is_placed ? nullptr : &found->second;
}

/// Lays out one object at the origin, with all that hangs from it. `next` is set to the object that
/// follows it in its list, or to null.
ObjectPlan::Cluster ObjectPlan::link_of(ObjectSlot& slot, double width, ObjectSlot*& next) {
  slot.is_placed = true;
  Cluster link{{&slot}, {std::max(kCellSize, slot.title + 2 * kCellPadding), kCellSize}};
  for (const Rect& cell : cells_of(slot))
    link.size = larger(link.size, {cell.right(), cell.bottom()});
  // A record with one pointer, in its last field, is a link of a list as a pair is.
  const bool is_link = slot.form == HeapObject::Form::Pair ||
                       (slot.form == HeapObject::Form::Record && !slot.targets.empty() &&
                        std::ranges::count(slot.targets, 0) + 1 == std::ssize(slot.targets));
  if (slot.labels.width > 0)
    link.size.width = std::max(link.size.width,
                               (slot.hangs ? kCellSize : 0) + slot.labels.width - kLabelOverhang);
  link.own_width = link.size.width;
  // A record's arrows leave on its right, one under the other, so its targets stand on its right.
  const bool is_record = slot.form == HeapObject::Form::Record;
  Point at = is_record ? Point{link.size.width + kArrowGap + kOuterClearance, 0}
                       : Point{0, link.size.height + kArrowGap};
  for (const std::uint64_t target :
       std::span(slot.targets).first(slot.targets.size() - (is_link ? 1 : 0))) {
    ObjectSlot* child = unplaced(target);
    if (child == nullptr) continue;
    child->hangs = !is_record;
    const Cluster part = chain_from(*child, is_record ? width - at.x : width);
    if (!is_record && at.x > 0 && at.x + part.size.width > width)
      at = {0, link.size.height + kArrowGap};
    link.add(part, at);
    (is_record ? at.y : at.x) += (is_record ? part.size.height : part.size.width) + kArrowGap;
  }
  next = is_link ? unplaced(slot.targets.back()) : nullptr;
  return link;
}

ObjectPlan::Cluster ObjectPlan::chain_from(ObjectSlot& first, double width) {
  Cluster chain;
  Cluster line;
  double headroom = 0;
  const auto end_line = [&] {
    chain.add(line, {0, chain.size.height + (chain.slots.empty() ? 0 : kArrowGap) + headroom});
    line = {};
    headroom = 0;
  };
  for (ObjectSlot* slot = &first; slot != nullptr;) {
    const double indexes = slot->form == HeapObject::Form::Vector ? kTextHeight : 0;
    const double above = std::max(slot->labels.height, indexes);
    const bool is_pair = slot->form == HeapObject::Form::Pair;
    const Cluster link = link_of(*slot, width, slot);
    // A lone pair can stand over what hangs from the pairs before it.
    double left =
        (is_pair && link.slots.size() == 1 ? line.own_width : line.size.width) + kArrowGap;
    if (!line.slots.empty() && left + link.size.width > width) end_line();
    if (line.slots.empty()) left = 0;
    line.add(link, {left, 0});
    line.own_width = left + (is_pair ? link.own_width : link.size.width);
    headroom = std::max(headroom, above);
  }
  end_line();
  return chain;
}

Size ObjectPlan::place(std::uint64_t id, Point corner) {
  ObjectSlot* slot = unplaced(id);
  if (slot == nullptr) return {};
  const Cluster chain = chain_from(*slot, width_);
  Cluster().add(chain, corner);
  return chain.size;
}

std::vector<ObjectPlan::Cluster> ObjectPlan::unplaced_chains() {
  std::set<std::uint64_t> held;
  for (const auto& [id, slot] : slots_) held.insert(slot.targets.begin(), slot.targets.end());
  std::vector<Cluster> chains;
  const auto start_from = [&](auto is_start) {
    for (auto& [id, slot] : slots_) {
      if (!slot.is_placed && is_start(id, slot)) chains.push_back(chain_from(slot, width_));
    }
  };
  start_from([&](std::uint64_t id, const ObjectSlot&) { return !held.contains(id); });
  // What is left lies on cycles.
  start_from([&](std::uint64_t id, const ObjectSlot&) { return !held_at_first_.contains(id); });
  start_from([](std::uint64_t, const ObjectSlot& slot) { return slot.labels.width > 0; });
  start_from([](std::uint64_t, const ObjectSlot&) { return true; });
  return chains;
}

Size ObjectPlan::place_rest(Point corner) {
  Cluster all;
  Point at;
  for (const Cluster& chain : unplaced_chains()) {
    if (at.x > 0 && at.x + chain.size.width > width_) at = {0, all.size.height + kArrowGap};
    all.add(chain, at);
    at.x += chain.size.width + kClusterGap;
  }
  Cluster().add(all, corner);
  return all.size;
}

double ObjectPlan::widest_list() {
  double widest = 0;
  for (const Cluster& chain : unplaced_chains()) widest = std::max(widest, chain.size.width);
  return widest;
}

Point ObjectPlan::label_foot(std::uint64_t id) const {
  const ObjectSlot& slot = slots_.at(id);
  const bool moves_over = slot.hangs && slot.form != HeapObject::Form::Vector;
  return {slot.corner.x + (moves_over ? kCellSize : 0), slot.corner.y};
}

void ObjectPlan::draw(DiagramBuilder& builder, const HeapObject& object, const IsDrawn& is_drawn,
                      const std::function<bool(int)>& is_noted) const {
  const ObjectSlot& slot = slots_.at(object.id);
  std::vector<Rect> cells = cells_of(slot);
  for (Rect& cell : cells) cell = cell.moved(slot.corner.x, slot.corner.y);
  draw_object(builder, object, slot.corner, cells, is_drawn, is_noted);
}

}  // namespace grasp
