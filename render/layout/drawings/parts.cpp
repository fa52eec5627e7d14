#include "layout/drawings/parts.h"

#include <algorithm>

#include "layout/lines.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr double kLeastSlope = 0.2;

/// How far right a subtree must stand to be clear of those before it.
double clearance(const std::vector<Rect>& before, const std::vector<Rect>& next, double gap) {
  double left = -HUGE_VAL;
  for (const Rect& a : before) {
    for (const Rect& b : next) {
      // Cousins stand further apart than siblings.
      if (a.y <= b.bottom() && b.y <= a.bottom())
        left = std::max(left, a.right() + (b.y > 0 ? 1.6 : 1) * gap - b.x);
    }
  }
  return left;
}

}  // namespace

void Illustration::add(const Illustration& part, Point corner, double scale) {
  const auto placed = [&](const Rect& rect) {
    return Rect{corner.x + scale * rect.x, corner.y + scale * rect.y, scale * rect.width,
                scale * rect.height};
  };
  for (const LayoutItem& item : part.items) items.emplace_back(item).rect = placed(item.rect);
  for (const auto& [node, rect] : part.rects) rects.emplace_back(node, placed(rect));
}

Illustration blank_for(const Drawing& part, Size size) {
  Illustration blank{size};
  if (part.node != kNoNode) blank.rects = {{part.node, {0, 0, size.width, size.height}}};
  return blank;
}

Illustration text_part(const Drawing& part, ItemOwner owner, const Painter& measurer,
                       double widest) {
  const bool is_more = part.form == Drawing::Form::More;
  LayoutItem item = owner.item(LayoutItem::Kind::Text, {});
  item.text = is_more ? "…" : abridged(escape_controls(part.text), measurer, widest);
  item.ink = is_more ? Ink::Comment : ink_of(part.kind, part.role);
  item.rect = {0, 0, measurer.measure(item.text, face_of(item.ink)), kLineOfLabel};
  Illustration text = blank_for(part, item.rect.size());
  text.items = {item};
  return text;
}

Illustration image_part(const Drawing& part, ItemOwner owner, double zoom) {
  const Size pixels = part.figure->size;
  const Size size{zoom * pixels.width, zoom * pixels.height};
  Illustration image = blank_for(part, size);
  image.items = {owner.item(LayoutItem::Kind::Figure, {0, 0, size.width, size.height})};
  image.items[0].figure = part.figure;
  return image;
}

double zoom_within(const Drawing& drawing, Size room, Size square) {
  double zoom = drawing.figure ? fitting_scale(drawing.figure->size, room) : HUGE_VAL;
  for (const Drawing& part : drawing.parts)
    zoom = std::min(zoom,
                    zoom_within(part, drawing.form == Drawing::Form::Grid ? square : room, square));
  return zoom;
}

Illustration backed(const Illustration& inner, LayoutItem::Kind kind, Size size, ItemOwner owner) {
  Illustration whole{size, {owner.item(kind, {0, 0, size.width, size.height})}};
  whole.add(inner, {(size.width - inner.size.width) / 2, (size.height - inner.size.height) / 2});
  return whole;
}

Illustration on_data_box(const Illustration& inner, Size padding) {
  constexpr Size kEmpty{2.2, 2.2};
  const Size size{inner.size.width + 2 * padding.width, inner.size.height + 2 * padding.height};
  return backed(inner, LayoutItem::Kind::DataBox, larger(size, kEmpty), {});
}

TreeShape::TreeShape(Illustration node)
    : whole_(std::move(node)),
      root_{0, 0, whole_.size.width, whole_.size.height},
      obstacles_{root_} {}

void TreeShape::hang(const std::vector<Child>& children, Size gap) {
  if (std::ranges::all_of(children, &Child::is_missing)) return;
  // Each child's left side, measured from that of the first child.
  std::vector<double> lefts;
  std::vector<Rect> below;
  for (const Child& child : children) {
    lefts.push_back(below.empty() ? 0 : clearance(below, child.shape.obstacles_, gap.width));
    for (const Rect& obstacle : child.shape.obstacles_)
      below.push_back(obstacle.moved(lefts.back(), 0));
  }
  const auto middle_of = [&](std::size_t i) {
    return lefts[i] + children[i].shape.root_.centre().x;
  };
  const double own = (middle_of(0) + middle_of(children.size() - 1) - root_.width) / 2;
  // A branch that reaches far to the side needs more drop, or it would graze its neighbours.
  const double reach = (middle_of(children.size() - 1) - middle_of(0)) / 2;
  const double top = root_.height + std::clamp(kLeastSlope * reach, gap.height, 4 * gap.height);
  Rect box = root_.moved(own, 0);
  for (std::size_t i = 0; i < children.size(); ++i) {
    const Size size = children[i].shape.whole_.size;
    if (!children[i].is_missing) box = united(box, {lefts[i], top, size.width, size.height});
  }

  Illustration tree{box.size()};
  root_ = root_.moved(own - box.x, 0);
  tree.add(whole_, {root_.x, 0});
  obstacles_ = {root_};
  for (std::size_t i = 0; i < children.size(); ++i) {
    const auto& [shape, owner, is_missing] = children[i];
    const Point corner{lefts[i] - box.x, top};
    tree.add(shape.whole_, corner);
    for (const Rect& obstacle : shape.obstacles_)
      obstacles_.push_back(obstacle.moved(corner.x, top));
    if (is_missing) continue;
    const Point from = root_.centre();
    const Point way = corner + shape.root_.centre() - from;
    tree.items.push_back(owner.item(LayoutItem::Kind::Branch, {from.x, from.y, way.x, way.y}));
    // A neighbour must keep clear of the branch too.
    obstacles_.push_back(united({from.x, root_.bottom()}, {from.x + way.x, top}).grown(0, -0.01));
  }
  whole_ = std::move(tree);
}

void TreeShape::name(NodeId node) {
  if (node != kNoNode)
    whole_.rects.insert(whole_.rects.begin(),
                        {node, {0, 0, whole_.size.width, whole_.size.height}});
}

}  // namespace grasp
