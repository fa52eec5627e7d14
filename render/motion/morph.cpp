#include "motion/morph.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "motion/assembly.h"
#include "motion/collisions.h"
#include "style/phases.h"

namespace grasp {
namespace {

using Action = Sprite::Action;

/// Text keeps its proportions, and stays between these sizes, so that it never smears.
constexpr double kLeastScale = 0.3;
constexpr double kMostScale = 1.4;
constexpr double kWidestCrowded = 3.5;
constexpr int kMostSplit = 7;
// The ranks of sprites, for `fade_colliding_text`. Text that is leaving has the rank 0.
constexpr double kArrivingRank = 1;
constexpr double kMovingRank = 2;
constexpr double kLeavingOnPillRank = 3;
constexpr double kFlyingRank = 4;

/// The nearest node, from some node upwards, that has a counterpart in the other layout. A part
/// with no counterpart of its own moves along with this ancestor.
struct MatchedAncestor {
  Rect own;
  Rect other;
  /// The counterpart is another kind of thing, so the parts shrink or grow with the ancestor.
  bool transforms;
  bool opens = false;  ///< An atom on the old side is a list on the new.

  /// Where a part is when the ancestor stands at its counterpart's place.
  PlacedItem carry(PlacedItem placed) const {
    if (!transforms) {
      const bool outline = placed.item->is_box() && placed.rect == own;
      placed.rect = outline ? other : placed.rect.moved(other.x - own.x, other.y - own.y);
      return placed;
    }
    const double across = other.width / std::max(own.width, 0.1);
    const double down = other.height / std::max(own.height, 0.1);
    const Point centre{other.x + (placed.rect.centre().x - own.x) * across,
                       other.y + (placed.rect.centre().y - own.y) * down};
    placed.scale = std::clamp(std::min(across, down), kLeastScale, kMostScale);
    // An atom that a much wider thing turns into starts small, in the middle of that thing.
    if (placed.rect == own && !placed.item->is_box() && across > 2) placed.scale = 0.6;
    const Size size =
        placed.item->is_box()
            ? Size{placed.rect.width * across, placed.rect.height * down}
            : Size{placed.rect.width * placed.scale, placed.rect.height * placed.scale};
    placed.rect = {centre.x - size.width / 2, centre.y - size.height / 2, size.width, size.height};
    if (placed.item->is_box()) placed.scale = std::min(placed.scale, 1.0);
    return placed;
  }

  /// Like `carry`, but keeps the part inside a smaller counterpart, so that a growing box is never
  /// empty.
  PlacedItem carry_inside(PlacedItem placed) const {
    placed = carry(placed);
    placed.rect.x = std::max(std::min(placed.rect.x, other.right() - placed.rect.width),
                             std::min(placed.rect.x, other.x));
    placed.rect.y = std::max(std::min(placed.rect.y, other.bottom() - placed.rect.height),
                             std::min(placed.rect.y, other.y));
    return placed;
  }
};

std::span<const LayoutItem> items_of(const Layout& layout, NodeId node) {
  return {std::ranges::lower_bound(layout.items, node, {}, &LayoutItem::node),
          std::ranges::upper_bound(layout.items, node, {}, &LayoutItem::node)};
}

bool looks_same(const LayoutItem& a, const LayoutItem& b) {
  return a.kind == b.kind && a.text == b.text && a.figure == b.figure &&
         (a.is_box() || a.ink == b.ink);
}

/// Whether a new node is a whole old subterm that has moved into another list.
bool is_flyer(LaidOut before, LaidOut after, std::span<const NodeId> origins, NodeId node) {
  const NodeId origin = origins[node];
  return origin != kNoNode && before.term[origin].parent != origins[after.term[node].parent] &&
         before.term[origin].size == after.term[node].size;
}

/// Matches the items of two layouts, and makes a sprite for each.
class SpritePlanner {
 public:
  SpritePlanner(LaidOut before, LaidOut after, const Correspondence& links)
      : before_(before),
        after_(after),
        origins_(links.origins),
        progeny_(before.term.nodes.size(), kNoNode),
        redex_(links.redex),
        result_(links.result),
        box_(links.box),
        moved_(before.layout.items.size()) {
    assert(origins_.size() == after.term.nodes.size());
    assert(before.layout.rects.size() == before.term.nodes.size());
    assert(after.layout.rects.size() == after.term.nodes.size());
    assert(std::ranges::is_sorted(before.layout.items, {}, &LayoutItem::node));
    for (NodeId node = after.term.size(); node-- > 0;) {
      if (origins_[node] == kNoNode) continue;
      assert(origins_[node] >= 0 && origins_[node] < before.term.size());
      NodeId& first = progeny_[origins_[node]];
      if (first == kNoNode || after.layout.folded[first] || !after.layout.folded[node])
        first = node;
      ++copies_[origins_[node]];
    }
    for (NodeId node = result_ + 1; node < after.term.end(result_); ++node)
      flies_[node] = flies_[after.term[node].parent] || is_flyer(before, after, origins_, node);
  }

  std::vector<Sprite> run() {
    const std::vector<MatchedAncestor> arriving =
        ancestors(after_, before_, origins_, result_, redex_, true);
    const std::vector<MatchedAncestor> leaving =
        ancestors(before_, after_, progeny_, redex_, result_, false);
    std::vector<Sprite> front;
    for (const LayoutItem& item : after_.layout.items)
      front.push_back(arrive(item, arriving[item.node]));
    std::vector<Sprite> sprites;
    for (const LayoutItem& item : before_.layout.items) {
      if (moved_[index_of(item)] > 0) continue;
      const MatchedAncestor& ancestor = leaving[item.node];
      const PlacedItem from{&item, item.rect, 1, 1, item.node, kNoNode};
      const bool fades = ancestor.transforms && !ancestor.opens;
      sprites.push_back({fades ? Action::FadeOut : Action::Dissolve, from, ancestor.carry(from)});
    }
    sprites.insert(sprites.end(), front.begin(), front.end());
    return sprites;
  }

 private:
  std::size_t index_of(const LayoutItem& old) const {
    return static_cast<std::size_t>(&old - before_.layout.items.data());
  }

  static std::vector<MatchedAncestor> ancestors(LaidOut own, LaidOut other,
                                                std::span<const NodeId> links, NodeId root,
                                                NodeId other_root, bool arriving) {
    std::vector<MatchedAncestor> all;
    all.reserve(own.term.nodes.size());
    const auto is_open = [](LaidOut side, NodeId node) {
      return side.term[node].is_compound() && !side.layout.folded[node];
    };
    for (NodeId node = 0; node < own.term.size(); ++node) {
      // A quotation mark goes with what it quotes.
      const bool is_lone_mark = own.term[node].kind == Kind::Mark && links[node] == kNoNode;
      const NodeId owner = is_lone_mark && links[node + 1] != kNoNode ? node + 1 : node;
      if (const NodeId link = links[owner]; link != kNoNode) {
        const bool alike = owner != node || (is_open(own, node) && is_open(other, link));
        const bool opens = is_open(own, node) == arriving && is_open(other, link) != arriving;
        all.push_back({own.layout.rects[owner], other.layout.rects[link], !alike, opens});
      } else if (node == 0 && root != 0) {
        // One procedure's code replaces another's, and each fades where it stands.
        all.push_back({own.layout.rects[0], own.layout.rects[0], false});
      } else if (node == root && (node == 0 || links[0] != kNoNode)) {
        all.push_back({own.layout.rects[root], other.layout.rects[other_root], false});
      } else {
        all.push_back(all[own.term[node].parent]);
      }
    }
    return all;
  }

  /// The old item that a new item is a moved copy of, or null.
  const LayoutItem* source_of(const LayoutItem& item) const {
    if (item.kind == LayoutItem::Kind::Ellipsis) return old_ellipsis(item);
    const bool is_outline = item.kind == LayoutItem::Kind::RoundBox ||
                            item.kind == LayoutItem::Kind::SquareBox ||
                            item.kind == LayoutItem::Kind::DataBox;
    const NodeId origin = item.node == result_ && is_outline ? box_ : origins_[item.node];
    if (origin == kNoNode) return nullptr;
    const auto candidates = items_of(before_.layout, origin);
    const auto found = std::ranges::find_if(candidates, [&](const LayoutItem& old) {
      return old.key == item.key && looks_same(old, item);
    });
    return found == candidates.end() ? nullptr : &*found;
  }

  /// The old ellipsis that hid the origin of the first node that a new ellipsis hides, or null.
  const LayoutItem* old_ellipsis(const LayoutItem& item) const {
    const NodeId origin = origins_[item.node];
    if (origin == kNoNode || !before_.layout.folded[origin]) return nullptr;
    const auto found = std::ranges::find_if(before_.layout.items, [&](const LayoutItem& old) {
      return looks_same(old, item) && old.rect == before_.layout.rects[origin];
    });
    return found == before_.layout.items.end() ? nullptr : &*found;
  }

  /// A subterm that moves to another list, or is copied, passes over the rest. Other moving text
  /// ranks by how far it moves. At equal rank, the earlier in the term stays visible.
  double rank_of_move(const PlacedItem& from, const PlacedItem& to) const {
    if (flies_[to.after] || copies_[from.before] > 1) return kFlyingRank;
    const double way = std::hypot(to.rect.x - from.rect.x, to.rect.y - from.rect.y);
    return kMovingRank + way / (way + 1);
  }

  Sprite arrive(const LayoutItem& item, const MatchedAncestor& ancestor) {
    PlacedItem to{&item, item.rect, 1, 1, origins_[item.node], item.node};
    const LayoutItem* source = source_of(item);
    if (source == nullptr) {
      to.before = kNoNode;
      const Action change = ancestor.opens ? Action::Grow : Action::FadeIn;
      if (ancestor.transforms) return {change, ancestor.carry(to), to, 0, kArrivingRank};
      return {Action::Emerge, ancestor.carry_inside(to), to, 0, kArrivingRank};
    }
    to.before = source->node;
    PlacedItem from = to;
    from.rect = source->rect;
    from.shut = PlacedItem{source}.shut;
    from.nesting = source->nesting;
    if (moved_[index_of(*source)]++ == 0)
      return {Action::Move, from, to, 0, rank_of_move(from, to)};
    // Many wide copies would overprint each other, so they appear only once they are apart.
    const bool crowds = item.rect.width > kWidestCrowded && copies_[source->node] > kMostSplit;
    return {crowds ? Action::Emerge : Action::Split, from, to, 0,
            crowds ? kArrivingRank : kFlyingRank};
  }

  LaidOut before_;
  LaidOut after_;
  std::span<const NodeId> origins_;
  /// For each old node, the first new node that came from it, preferring one that is not folded.
  std::vector<NodeId> progeny_;
  std::vector<int> copies_ = std::vector<int>(progeny_.size());
  /// For each new node, whether it lies in a subterm that has moved to another list.
  std::vector<bool> flies_ = std::vector<bool>(origins_.size());
  NodeId redex_;
  NodeId result_;
  NodeId box_;
  std::vector<int> moved_;  ///< For each old item, how many new items have come from it.
};

/// How far each new node's path bows. Parts that change places on a row would hide each other
/// halfway. So a part that passes others to the right bows up, and one that passes them to the left
/// bows down.
std::vector<double> plan_lifts(LaidOut before, LaidOut after, std::span<const NodeId> origins,
                               NodeId result) {
  constexpr std::size_t kMostCompared = 64;
  constexpr double kLift = 1.05;
  std::vector<NodeId> flyers;
  for (NodeId node = result + 1; node < after.term.end(result) && flyers.size() < kMostCompared;) {
    const bool flies = is_flyer(before, after, origins, node);
    if (flies) flyers.push_back(node);
    node = flies ? after.term.end(node) : node + 1;
  }
  const auto from = [&](NodeId node) { return before.layout.rects[origins[node]].centre(); };
  const auto to = [&](NodeId node) { return after.layout.rects[node].centre(); };
  std::vector<double> lifts(after.term.nodes.size());
  for (const NodeId node : flyers) {
    int overtaken = 0;
    int crossed = 0;
    for (const NodeId other : flyers) {
      const double apart = from(node).y + to(node).y - from(other).y - to(other).y;
      if ((from(node).x - from(other).x) * (to(node).x - to(other).x) >= 0 || std::abs(apart) > 2)
        continue;
      overtaken += from(node).x < from(other).x ? 1 : -1;
      ++crossed;
    }
    if (crossed > 0)
      std::fill(lifts.begin() + node, lifts.begin() + after.term.end(node),
                -kLift * overtaken / crossed);
  }
  return lifts;
}

/// A pill hides what it passes over, so the text on a pill gets a high rank. An operand that turns
/// into its value on the way cross-fades, so that its pill is never blank.
void mark_sprites_on_pills(LaidOut before, LaidOut after, std::span<const NodeId> origins,
                           std::span<const Tint> landed, std::vector<Sprite>& sprites) {
  std::vector<bool> leaves_on_pill(before.term.nodes.size());
  std::vector<bool> comes_on_pill(after.term.nodes.size());
  const auto mark = [](const Term& term, NodeId node, std::vector<bool>& marks) {
    std::fill(marks.begin() + node, marks.begin() + term.end(node), true);
  };
  for (const Tint& tint : landed) {
    if (after.layout.folded[tint.node] || origins[tint.node] == kNoNode) continue;
    mark(after.term, tint.node, comes_on_pill);
    mark(before.term, origins[tint.node], leaves_on_pill);
  }
  for (Sprite& sprite : sprites) {
    const bool leaves = sprite.to.after == kNoNode;
    sprite.is_on_pill =
        leaves ? leaves_on_pill[sprite.from.before] : comes_on_pill[sprite.to.after];
    if (!sprite.is_on_pill) continue;
    sprite.rank = leaves ? kLeavingOnPillRank : kFlyingRank;
    if (sprite.action == Action::Dissolve) sprite.action = Action::FadeOut;
    if (sprite.action == Action::Emerge && sprite.to.before == kNoNode)
      sprite.action = Action::FadeIn;
  }
}

double bow(double progress) { return 4 * ease(progress) * (1 - ease(progress)); }

double intensity_of(Action action, double progress, const morph_phase::Change& change) {
  switch (action) {
    case Action::Move:
      return 1;
    case Action::Split:
      return morph_phase::kSplit.rise(progress);
    case Action::Dissolve:
      return morph_phase::kDissolve.fall(progress);
    case Action::Emerge:
      return morph_phase::kEmerge.rise(progress);
    case Action::FadeOut:
      return change.out.fall(progress);
    case Action::Join:
      return morph_phase::kAbsorbed.fall(progress);
    case Action::Settle:
      return morph_phase::kSettle.rise(progress);
    case Action::Grow:
      return change.grow.rise(progress);
    case Action::FadeIn:
      break;
  }
  return change.in.rise(progress);
}

std::vector<PlacedItem> placed_items_of(const std::vector<Sprite>& sprites, double progress,
                                        const morph_phase::Change& change) {
  std::vector<PlacedItem> placed_items;
  placed_items.reserve(sprites.size());
  for (const Sprite& sprite : sprites) placed_items.push_back(sprite.at(progress, change));
  return placed_items;
}

/// Outlines may overlap, so the first half of a morph draws them in the old term's order, and the
/// second half in the new term's.
std::vector<PlacedItem> in_drawing_order(std::vector<PlacedItem> placed_items, double progress) {
  if (progress < 0.5) std::ranges::stable_sort(placed_items, {}, &PlacedItem::before);
  return placed_items;
}

}  // namespace

PlacedItem Sprite::at(double progress, const morph_phase::Change& change) const {
  const double way = ease(progress);
  PlacedItem placed = to;
  placed.rect = mix(from.rect, to.rect, way).moved(0, lift * bow(progress));
  placed.scale = mix(from.scale, to.scale, way);
  placed.nesting = mix(from.nesting, to.nesting, way);
  placed.turn = mix(from.turn, to.turn, way);
  placed.shut = mix(from.shut, to.shut, way);
  placed.intensity = intensity_of(action, progress, is_on_pill ? morph_phase::kCrossFade : change);
  return placed;
}

Morph::Morph(LaidOut before, LaidOut after, const Correspondence& links,
             std::span<const Tint> landed)
    : sprites_(SpritePlanner(before, after, links).run()),
      lifts_(plan_lifts(before, after, links.origins, links.result)),
      from_(before.layout.rects[0]),
      to_(after.layout.rects[0]) {
  assemble_images(before, after, links, sprites_);
  mark_sprites_on_pills(before, after, links.origins, landed, sprites_);
  for (Sprite& sprite : sprites_)
    sprite.lift = sprite.to.after == kNoNode ? 0 : lifts_[sprite.to.after];
}

double Morph::lift(NodeId node, double progress) const { return lifts_[node] * bow(progress); }

std::vector<PlacedItem> Morph::at(double progress) const {
  std::vector<PlacedItem> placed_items =
      placed_items_of(sprites_, progress, morph_phase::kOutThenIn);
  fade_outside(mix(from_, to_, ease(progress)), sprites_, placed_items);
  fade_colliding_text(sprites_, placed_items);
  return in_drawing_order(std::move(placed_items), progress);
}

std::vector<PlacedItem> Morph::crossing_at(double progress) const {
  return in_drawing_order(placed_items_of(sprites_, progress, morph_phase::kCrossFade), progress);
}

std::vector<PlacedItem> still(const Layout& layout) {
  std::vector<PlacedItem> placed_items;
  for (const LayoutItem& item : layout.items) {
    placed_items.push_back({&item, item.rect, 1, 1, item.node, item.node});
  }
  return placed_items;
}

}  // namespace grasp
