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
  const bool is_new = !moulds_.contains(object.id);
  Mould& mould = moulds_[object.id];
  mould.form = object.form;
  mould.left_out = object.fields_left_out;
  mould.widths.resize(object.fields.size(), kCellSize);
  mould.targets.resize(object.fields.size());
  mould.title = ruler_->measure(name_text(object.label, *ruler_), face_of(kTypeInk));
  for (std::size_t i = 0; i < object.fields.size(); ++i) {
    const Field& field = object.fields[i];
    const bool points = field.content.target != 0 && is_drawn(field.content.target);
    const std::uint64_t target = field.content.target;
    // A pointer that comes later places only what had no holder from the start.
    if (points && mould.targets[i] == 0 && (is_new || !held_at_first_.contains(target)))
      mould.targets[i] = target;
    if (points && is_new) held_at_first_.insert(target);
    mould.points = mould.points || points;
    const double text = points ? 0 : cell_lettering(object, field, *ruler_).width;
    mould.widths[i] = std::max(mould.widths[i], text + 2 * kCellPadding);
    mould.names =
        std::max(mould.names, ruler_->measure(name_text(field.name, *ruler_), Face::Regular));
  }
}

void ObjectPlan::reserve_labels(std::uint64_t id, Size room) {
  moulds_.at(id).labels = larger(moulds_.at(id).labels, room);
}

/// From the object's corner. After a vector's cells comes one for those that are left out.
std::vector<Rect> ObjectPlan::cells_of(const Mould& mould) const {
  std::vector<Rect> cells;
  if (mould.widths.empty()) return cells;
  const double widest = std::ranges::max(mould.widths);
  if (mould.form == HeapObject::Form::Pair)
    return {{0, 0, mould.widths[0], kCellSize}, {mould.widths[0], 0, mould.widths[1], kCellSize}};
  if (mould.form == HeapObject::Form::Record) {
    const double left = std::max(mould.names > 0 ? mould.names + 2 * kCellPadding : 0,
                                 mould.title + 2 * kCellPadding - widest);
    for (std::size_t i = 0; i < mould.widths.size(); ++i)
      cells.push_back({left, static_cast<double>(i + 1) * kCellSize, widest, kCellSize});
    return cells;
  }
  const std::size_t count = mould.widths.size() + (mould.left_out > 0 ? 1 : 0);
  const double width = std::max(widest, count > kOneDigit ? 2 + 2 * kCellPadding : 0);

  Point next{kCellSize, 0};
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0 && next.x + width > width_)
      next = {kCellSize,
              next.y + kCellSize + kTextHeight + (mould.points ? kOuterLane + kLane : kLane)};
    cells.push_back({next.x, next.y, width, kCellSize});
    next.x += width;
  }
  if (mould.left_out > 0) cells.back().width = kRestWidth;
  return cells;
}

void ObjectPlan::Cluster::add(const Cluster& other, Point at) {
  for (Mould* mould : other.moulds) {
    mould->corner = {mould->corner.x + at.x, mould->corner.y + at.y};
    moulds.push_back(mould);
  }
  size = larger(size, {at.x + other.size.width, at.y + other.size.height});
}

ObjectPlan::Mould* ObjectPlan::unplaced(std::uint64_t id) {
  const auto found = moulds_.find(id);
  return found == moulds_.end() || found->second.is_placed ? nullptr : &found->second;
}

/// One object at the origin, over all that hangs from it. `next` gets what follows it in its list.
ObjectPlan::Cluster ObjectPlan::link_of(Mould& mould, double width, Mould*& next) {
  mould.is_placed = true;
  Cluster link{{&mould}, {std::max(kCellSize, mould.title + 2 * kCellPadding), kCellSize}};
  for (const Rect& cell : cells_of(mould))
    link.size = larger(link.size, {cell.right(), cell.bottom()});
  // A record with one pointer, in its last field, is a link of a list as a pair is.
  const bool is_link = mould.form == HeapObject::Form::Pair ||
                       (mould.form == HeapObject::Form::Record && !mould.targets.empty() &&
                        std::ranges::count(mould.targets, 0) + 1 == std::ssize(mould.targets));
  if (mould.labels.width > 0)
    link.size.width = std::max(link.size.width,
                               (mould.hangs ? kCellSize : 0) + mould.labels.width - kLabelOverhang);
  link.own_width = link.size.width;
  // A record's arrows leave on its right, one under the other, so there its parts stand.
  const bool is_record = mould.form == HeapObject::Form::Record;
  Point at = is_record ? Point{link.size.width + kArrowGap + kOuterLane, 0}
                       : Point{0, link.size.height + kArrowGap};
  for (const std::uint64_t target :
       std::span(mould.targets).first(mould.targets.size() - (is_link ? 1 : 0))) {
    Mould* child = unplaced(target);
    if (child == nullptr) continue;
    child->hangs = !is_record;
    const Cluster part = chain_from(*child, is_record ? width - at.x : width);
    if (!is_record && at.x > 0 && at.x + part.size.width > width)
      at = {0, link.size.height + kArrowGap};
    link.add(part, at);
    (is_record ? at.y : at.x) += (is_record ? part.size.height : part.size.width) + kArrowGap;
  }
  next = is_link ? unplaced(mould.targets.back()) : nullptr;
  return link;
}

ObjectPlan::Cluster ObjectPlan::chain_from(Mould& first, double width) {
  Cluster chain;
  Cluster line;
  double headroom = 0;
  const auto end_line = [&] {
    chain.add(line, {0, chain.size.height + (chain.moulds.empty() ? 0 : kArrowGap) + headroom});
    line = {};
    headroom = 0;
  };
  for (Mould* mould = &first; mould != nullptr;) {
    const double indexes = mould->form == HeapObject::Form::Vector ? kTextHeight : 0;
    const double above = std::max(mould->labels.height, indexes);
    const bool is_pair = mould->form == HeapObject::Form::Pair;
    const Cluster link = link_of(*mould, width, mould);
    // A lone pair can stand over what hangs from the pairs before it.
    double left =
        (is_pair && link.moulds.size() == 1 ? line.own_width : line.size.width) + kArrowGap;
    if (!line.moulds.empty() && left + link.size.width > width) end_line();
    if (line.moulds.empty()) left = 0;
    line.add(link, {left, 0});
    line.own_width = left + (is_pair ? link.own_width : link.size.width);
    headroom = std::max(headroom, above);
  }
  end_line();
  return chain;
}

Size ObjectPlan::place(std::uint64_t id, Point corner) {
  Mould* mould = unplaced(id);
  if (mould == nullptr) return {};
  const Cluster chain = chain_from(*mould, width_);
  Cluster().add(chain, corner);
  return chain.size;
}

std::vector<ObjectPlan::Cluster> ObjectPlan::unplaced_chains() {
  std::set<std::uint64_t> held;
  for (const auto& [id, mould] : moulds_) held.insert(mould.targets.begin(), mould.targets.end());
  std::vector<Cluster> chains;
  const auto start_from = [&](auto is_start) {
    for (auto& [id, mould] : moulds_) {
      if (!mould.is_placed && is_start(id, mould)) chains.push_back(chain_from(mould, width_));
    }
  };
  start_from([&](std::uint64_t id, const Mould&) { return !held.contains(id); });
  // What is left lies on cycles.
  start_from([&](std::uint64_t id, const Mould&) { return !held_at_first_.contains(id); });
  start_from([](std::uint64_t, const Mould& mould) { return mould.labels.width > 0; });
  start_from([](std::uint64_t, const Mould&) { return true; });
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
  const Mould& mould = moulds_.at(id);
  const bool moves_over = mould.hangs && mould.form != HeapObject::Form::Vector;
  return {mould.corner.x + (moves_over ? kCellSize : 0), mould.corner.y};
}

void ObjectPlan::draw(Draft& draft, const HeapObject& object, const IsDrawn& is_drawn,
                      const std::function<bool(int)>& is_noted) const {
  const Mould& mould = moulds_.at(object.id);
  std::vector<Rect> cells = cells_of(mould);
  for (Rect& cell : cells) cell = cell.moved(mould.corner.x, mould.corner.y);
  draw_object(draft, object, mould.corner, cells, is_drawn, is_noted);
}

}  // namespace grasp
