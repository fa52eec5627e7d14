#include "views/store/store_diagram.h"

#include <algorithm>
#include <span>

#include "layout/lines.h"

namespace grasp {
namespace {

// In ch.
constexpr double kBoxHeight = 2.2;
constexpr double kLeastBoxWidth = 2.2;
constexpr double kPadding = 0.6;
constexpr double kArrowRoom = 1.8;
constexpr double kEntryGap = 0.6;
constexpr double kWidestEntry = 30;
constexpr double kWidestHalf = 10;
constexpr double kWidestName = 20;
constexpr std::size_t kMostEntries = 12;

/// Lays chains of cdrs out in rows, with what each car points at in the rows below.
class Drafter {
 public:
  Drafter(const Store& store, const Painter& ruler) : store_(store), ruler_(ruler) {}

  StoreDiagram run() {
    const auto entries =
        std::span(store_.entries).last(std::min(store_.entries.size(), kMostEntries));
    double left = 0;
    for (const Store::Entry& entry : entries)
      left = std::max(left, ruler_.measure(name_of(entry), Face::Regular) + 0.8);
    for (const Store::Entry& entry : entries) {
      const double top = next_row();
      StoreDiagram::Box& box = add({entry.id, 0}, entry.content, {left, top}, kWidestEntry);
      box.name = name_of(entry);
      chain(entry.content.pair, {box.rect.right() + kArrowRoom, top});
    }
    // Of the pairs that no variable holds, first those that no pair holds either.
    for (const bool any : {false, true}) {
      for (const Store::Pair& pair : store_.pairs) {
        if (any || !is_pointed_at(pair.id)) chain(pair.id, {left, next_row()});
      }
    }
    for (const auto& [key, target] : pointers_)
      aim(diagram_.boxes[key], diagram_.boxes[{target, 0}].rect);
    return std::move(diagram_);
  }

 private:
  std::string name_of(const Store::Entry& entry) const {
    return shortened(entry.name, ruler_, kWidestName);
  }

  double next_row() const {
    return diagram_.boxes.empty()
               ? 0
               : diagram_.size.height + (pointers_.empty() ? kEntryGap : kArrowRoom * 0.8);
  }

  bool is_pointed_at(std::uint64_t id) const {
    return std::ranges::any_of(store_.pairs, [&](const Store::Pair& pair) {
      return pair.halves[0].pair == id || pair.halves[1].pair == id;
    });
  }

  StoreDiagram::Box& add(StoreDiagram::Key key, const Content& content, Point at, double widest) {
    StoreDiagram::Box box{.ink = ink_of(content.kind, content.role),
                          .struck = content.pair == 0 && content.text == "()"};
    if (content.pair != 0) pointers_.emplace_back(key, content.pair);
    if (content.pair == 0 && !box.struck) box.text = shortened(content.text, ruler_, widest);
    box.rect = {at.x, at.y,
                std::max(ruler_.measure(box.text, face_of(box.ink)) + 2 * kPadding, kLeastBoxWidth),
                kBoxHeight};
    diagram_.size = larger(diagram_.size, {box.rect.right(), box.rect.bottom()});
    return diagram_.boxes[key] = std::move(box);
  }

  /// Places a pair and all that it is the first to lead to. Returns how far right that reaches.
  double chain(std::uint64_t id, Point at) {
    const auto pair = std::ranges::find(store_.pairs, id, &Store::Pair::id);
    if (pair == store_.pairs.end() || diagram_.boxes.contains({id, 0})) return 0;
    const double middle = add({id, 0}, pair->halves[0], at, kWidestHalf).rect.right();
    const double end = add({id, 1}, pair->halves[1], {middle, at.y}, kWidestHalf).rect.right();
    const double right =
        std::max(end, chain(pair->halves[0].pair, {at.x, at.y + kBoxHeight + kArrowRoom}));
    return std::max(right, chain(pair->halves[1].pair, {right + kArrowRoom, at.y}));
  }

  bool is_clear(const Rect& from, const Rect& to) const {
    const Rect between{from.right() + 0.1, from.y, to.x - from.right() - 0.2, from.height};
    return to.y == from.y && between.width > 0 &&
           std::ranges::none_of(diagram_.boxes, [&](const auto& entry) {
             return entry.second.rect.overlaps(between);
           });
  }

  /// Straight if nothing is in the way, and otherwise into the top or up into the bottom.
  void aim(StoreDiagram::Box& box, const Rect& target) {
    const Point dot = box.rect.centre();
    if (is_clear(box.rect, target)) {
      const Point tip{target.x, dot.y};
      box.arrow = {dot, mix(dot, tip, 1.0 / 3), mix(dot, tip, 2.0 / 3), tip};
      return;
    }
    const bool below = target.y > box.rect.y;
    const Point tip{target.x + kLeastBoxWidth / 2, below ? target.y : target.bottom()};
    const double swing = target.y < box.rect.y ? -2.2 : below ? 2.2 : 3.2;
    box.arrow = {dot, Point{dot.x, dot.y + swing},
                 Point{tip.x, tip.y + (below ? -kArrowRoom : kArrowRoom)}, tip};
    if (target.y == box.rect.y)
      diagram_.size.height = std::max(diagram_.size.height, target.bottom() + kArrowRoom);
  }

  const Store& store_;
  const Painter& ruler_;
  StoreDiagram diagram_;
  std::vector<std::pair<StoreDiagram::Key, std::uint64_t>> pointers_;
};

}  // namespace

StoreDiagram lay_out(const Store& store, const Painter& ruler) {
  return Drafter(store, ruler).run();
}

}  // namespace grasp
