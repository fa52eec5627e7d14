#include <algorithm>
#include <cassert>

#include "layout/typesetter.h"

namespace grasp {

/// Turns a setting into layout items, by making again the choices that led to the setting.
class Typesetter::Placer {
 public:
  Placer(const Typesetter& setter, KnownBreaks& chosen) : setter_(setter), chosen_(chosen) {
    layout_.rects.resize(setter.term_.nodes.size());
    layout_.folded.resize(setter.term_.nodes.size(), true);
    layout_.shrunk.resize(setter.term_.nodes.size());
  }

  Layout run(const Setting& setting) {
    place(setter_.blocks_.size() - 1, setting, {}, 0);
    layout_.size = layout_.rects[0].size();
    // A comment that is dropped has no ellipsis, and shrinks into the corner of its list.
    for (NodeId node = 1; node < setter_.term_.size(); ++node) {
      const Rect& parent = layout_.rects[setter_.term_[node].parent];
      if (layout_.rects[node] == Rect{})
        layout_.rects[node] = {parent.x, parent.y, 1, spacing::kRow};
    }
    std::ranges::stable_sort(layout_.items, {}, &LayoutItem::node);
    std::ranges::sort(chosen_, {}, &KnownBreaks::value_type::first);
    return std::move(layout_);
  }

 private:
  void place(std::size_t index, const Setting& setting, Point at, int nesting) {
    const Block& block = setter_.blocks_[index];
    const Rect rect{at.x, at.y, setting.width, setting.size().height};
    if (block.kind == Block::Kind::Ellipsis) {
      std::fill(layout_.rects.begin() + block.node, layout_.rects.begin() + block.end, rect);
      layout_.items.push_back(
          {block.node, LayoutItem::Kind::Ellipsis, block.ink, rect, block.text});
      return;
    }
    layout_.rects[block.node] = rect;
    layout_.folded[block.node] = false;
    if (block.picture) return place_picture(block, rect);
    if (block.kind == Block::Kind::Note)
      return layout_.items.push_back(
          {block.node, LayoutItem::Kind::Note, block.ink, rect, block.text});
    if (block.kind == Block::Kind::Text) return place_text(block, setting, at);
    if (block.kind == Block::Kind::List) place_box(block, rect, nesting);
    const int inside =
        block.kind == Block::Kind::List ? (block.is_data ? nesting + 1 : 0) : nesting;
    if (!block.parts.empty()) place_parts(index, setting, at, inside);
  }

  /// A node that the drawing does not show gets a tiny rectangle in the middle of its parent's, so
  /// that the Morph still has a place for it.
  void place_picture(const Block& block, const Rect& rect) {
    Illustration placed;
    placed.add(*block.picture, {rect.x, rect.centre().y - block.picture->size.height / 2});
    for (LayoutItem& item : placed.items) {
      item.node += block.drawn;
      layout_.items.push_back(std::move(item));
    }
    for (const auto& [node, part] : placed.rects) layout_.rects[block.drawn + node] = part;
    for (NodeId node = block.node; node < block.end; ++node) {
      layout_.folded[node] = false;
      layout_.shrunk[node] = block.is_thumbnail;
      if (node <= block.drawn) layout_.rects[node] = rect;
      if (layout_.rects[node] != Rect{}) continue;
      const Point middle = layout_.rects[setter_.term_[node].parent].centre();
      layout_.rects[node] = Rect{middle.x, middle.y}.grown(0.5, 0.5);
    }
  }

  void place_text(const Block& text, const Setting& setting, Point at) {
    for (std::size_t key = 0; std::string & line : setter_.lines_of(text, setting.breaks.width)) {
      const Rect rect{at.x, at.y, setter_.measurer_.measure(line, face_of(text.ink)),
                      spacing::kRow};
      layout_.items.push_back({text.node, LayoutItem::Kind::Text, text.ink, rect, std::move(line)});
      layout_.items.back().key = key++;
      at.y += spacing::kRow;
    }
  }

  void place_box(const Block& list, const Rect& rect, int nesting) {
    const Node& node = setter_.term_[list.node];
    if (list.width > 0)
      layout_.items.push_back({list.node,
                               LayoutItem::Kind::Text,
                               Ink::Data,
                               {rect.x, rect.y, list.width, spacing::kRow},
                               list.text});
    const LayoutItem::Kind edges =
        node.text.ends_with('(') ? LayoutItem::Kind::RoundBox : LayoutItem::Kind::SquareBox;
    layout_.items.push_back(
        {.node = list.node,
         .kind = list.is_data ? LayoutItem::Kind::DataBox : edges,
         .ink = node.role == Role::Plain ? Ink::Edge : Ink::Cell,
         .rect = {rect.x + list.width, rect.y, rect.width - list.width, rect.height},
         .nesting = list.is_data ? nesting : 0});
  }

  void place_parts(std::size_t index, const Setting& setting, Point at, int nesting) {
    const Block& list = setter_.blocks_[index];
    const Breaker breaker(setter_.term_, setter_.blocks_, setter_.flat_widths_, index,
                          setter_.preferences_.fidelity);
    const std::vector<PartPosition> positions = breaker.arrange(setting.breaks);
    assert(positions.size() == list.parts.size() && "a chosen setting can be arranged again");
    if (list.kind == Block::Kind::List) chosen_.emplace_back(list.node, setting.breaks);
    std::vector<const Setting*> parts;
    for (std::size_t i = 0; i < positions.size(); ++i) {
      const std::optional<RowEnd> end = setter_.row_end(list, positions, i);
      const bool is_free = end && &setting != &setter_.flats_[index];
      const Frontier& settings = setter_.frontiers_[list.parts[i]];
      parts.push_back(is_free ? &settings[end->widest(settings, 0, setting.allowance)]
                              : &setter_.flats_[list.parts[i]]);
    }
    Rect last;
    double middle = 0;  // The middle of the first line of the current row.
    double bottom = at.y;
    for (std::size_t i = 0; i < positions.size(); ++i) {
      const Setting& part = *parts[i];
      if (positions[i].starts_row)
        middle = bottom + lead_of_row(positions, parts, i) * spacing::kRow / 2;
      Point corner{at.x + positions[i].x, middle - part.lead * spacing::kRow / 2};
      if (positions[i].trails)
        corner = {last.right() + trailing_space(setter_.blocks_[list.parts[i]]),
                  parts[i - 1]->is_broken() ? last.bottom() - spacing::kRow : corner.y};
      place(list.parts[i], part, corner, nesting);
      last = {corner.x, corner.y, part.width, part.size().height};
      bottom = std::max(bottom, last.bottom());
    }
  }

  static double lead_of_row(const std::vector<PartPosition>& positions,
                            const std::vector<const Setting*>& parts, std::size_t first) {
    double lead = parts[first]->lead;
    for (std::size_t i = first + 1; i < positions.size() && !positions[i].starts_row; ++i)
      lead = std::max(lead, parts[i]->lead);
    return lead;
  }

  const Typesetter& setter_;
  KnownBreaks& chosen_;
  Layout layout_;
};

Layout Typesetter::lay_out(const Setting& setting, KnownBreaks& chosen) const {
  return Placer(*this, chosen).run(setting);
}

}  // namespace grasp
