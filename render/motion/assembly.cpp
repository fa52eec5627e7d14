#include "motion/assembly.h"

#include <algorithm>
#include <map>

namespace grasp {
namespace {

/// The most figures to search for operands. Operands lie near the root of the image that they make.
constexpr int kMostLooks = 400;

using Operands = std::map<const Figure*, std::vector<const LayoutItem*>>;

/// An operand within the new image.
struct Destination {
  const Figure* figure;
  Affine place;  ///< The map from the operand's pixels to ch.
  int depth;     ///< The place in the drawing order, from the back.
};

std::vector<Destination> destinations_in(const LayoutItem& made, const Operands& operands) {
  const Size pixels = made.figure->size;
  const double zoom =
      std::max(made.rect.width, made.rect.height) / std::max({pixels.width, pixels.height, 1e-9});
  std::vector<Destination> found;
  std::vector<Destination> pending{
      {made.figure.get(), {{zoom, 0}, {0, zoom}, {made.rect.x, made.rect.y}}}};
  for (int looks = 0; !pending.empty(); ++looks) {
    const Destination next = pending.back();
    pending.pop_back();
    if (operands.contains(next.figure)) {
      found.push_back({next.figure, next.place, static_cast<int>(found.size())});
    } else if (looks + pending.size() + next.figure->parts.size() < kMostLooks) {
      for (auto part = next.figure->parts.rbegin(); part != next.figure->parts.rend(); ++part)
        pending.push_back({part->figure.get(), next.place * part->place});
    }
  }
  // Of equal operands, the first goes to the left or the top.
  std::ranges::stable_sort(
      found, {}, [](const Destination& to) { return to.place.origin.x + to.place.origin.y; });
  return found;
}

/// An operand as it lies in the new image. A mirrored figure flips about whichever of its axes
/// leaves it less to turn.
PlacedItem placed_at(PlacedItem placed, const Destination& to) {
  const Size pixels = to.figure->size;
  Size size{distance(to.place.across, {}) * pixels.width,
            distance(to.place.down, {}) * pixels.height};
  placed.turn = -std::atan2(to.place.across.y, to.place.across.x) / radians(1);
  if (to.place.determinant() < 0 && std::abs(placed.turn) <= 90) {
    size.height = -size.height;
  } else if (to.place.determinant() < 0) {
    size.width = -size.width;
    placed.turn -= std::copysign(180, placed.turn);
  }
  const Point middle = to.place({pixels.width / 2, pixels.height / 2});
  placed.rect = {middle.x - size.width / 2, middle.y - size.height / 2, size.width, size.height};
  return placed;
}

const LayoutItem* image_of(NodeId node, const Layout& layout) {
  const auto found = std::ranges::find_if(
      layout.items, [&](const LayoutItem& item) { return item.node == node && item.figure; });
  return found == layout.items.end() ? nullptr : &*found;
}

/// Adds a sprite for each operand that `made` contains, and for the operand's white background.
/// Returns whether there were any.
bool add_joins(const LayoutItem& made, const Operands& operands, const Layout& before,
               std::vector<Sprite>& joining) {
  std::map<const Figure*, std::size_t> used;
  for (const Destination& destination : destinations_in(made, operands)) {
    const std::vector<const LayoutItem*>& equals = operands.at(destination.figure);
    const LayoutItem* operand = equals[used[destination.figure]++ % equals.size()];
    PlacedItem from{operand, operand->rect, 1, 1, operand->node};
    from.nesting = destination.depth;
    joining.push_back({Sprite::Action::Join, from, placed_at(from, destination)});
    const LayoutItem* paper = operand - 1;
    if (operand == before.items.data() || paper->kind != LayoutItem::Kind::Paper) continue;
    PlacedItem placed_paper{paper, paper->rect, 1, 1, paper->node};
    Rect box{destination.place.origin.x, destination.place.origin.y};
    for (const Point corner : corners_of(destination.figure->size, destination.place))
      box = united(box, {corner.x, corner.y});
    joining.push_back({Sprite::Action::Join, placed_paper, placed_paper});
    joining.back().to.rect = box;
  }
  return !used.empty();
}

}  // namespace

void assemble_images(LaidOut before, LaidOut after, const Correspondence& links,
                     std::vector<Sprite>& sprites) {
  Operands operands;
  for (const LayoutItem& item : before.layout.items) {
    if (item.figure && before.term.contains(links.redex, item.node))
      operands[item.figure.get()].push_back(&item);
  }
  if (operands.empty()) return;
  std::vector<Sprite> joining;
  for (Sprite& sprite : sprites) {
    const LayoutItem& made = *sprite.to.item;
    const bool is_new = made.figure && sprite.to.before == kNoNode &&
                        after.term.contains(links.result, sprite.to.after);
    if (!is_new) continue;
    if (add_joins(made, operands, before.layout, joining)) {
      sprite.action = Sprite::Action::Settle;
      sprite.to.nesting = kMostLooks;
      sprite.from = sprite.to;
    } else if (const LayoutItem* old = image_of(links.origins[sprite.to.after], before.layout);
               old != nullptr && old->key == made.key) {
      // A world's next scene fades in over its last, so that there is no blank between them.
      PlacedItem under{old, old->rect, 1, 1, old->node};
      joining.push_back({Sprite::Action::Join, under, under});
      joining.back().to.rect = made.rect;
      sprite.action = Sprite::Action::FadeIn;
      sprite.to.nesting = kMostLooks;
      sprite.from = sprite.to;
      sprite.from.rect = old->rect;
    }
  }
  std::erase_if(sprites, [&](const Sprite& sprite) {
    return sprite.to.after == kNoNode && std::ranges::any_of(joining, [&](const Sprite& join) {
             return join.from.item == sprite.from.item;
           });
  });
  sprites.insert(sprites.end(), joining.begin(), joining.end());
}

}  // namespace grasp
