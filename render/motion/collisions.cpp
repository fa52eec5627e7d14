#include "motion/collisions.h"

#include <algorithm>
#include <cassert>

namespace grasp {
namespace {

// In ch. A text starts to fade when the gap to another is kCollisionGap, and is gone at kTouching.
// The fade takes a distance of at least kLeastFade. kHalfHeight is half the height of the glyphs.
constexpr double kCollisionGap = 0.45;
constexpr double kTouching = 0.05;
constexpr double kLeastFade = 0.1;
constexpr double kHalfHeight = 0.8;
/// A text that is fainter than this does not wholly displace another.
constexpr double kFaint = 0.25;

/// The distance between two texts, which is negative if their glyphs overlap.
double gap_between(const PlacedItem& a, const PlacedItem& b) {
  const double across = std::max(a.rect.x - b.rect.right(), b.rect.x - a.rect.right());
  const double down =
      std::abs(a.rect.centre().y - b.rect.centre().y) - kHalfHeight * (a.scale + b.scale);
  return std::max(across, down);
}

/// The gap below which one of two texts starts to fade. Texts that stand closer at rest, as a quote
/// mark and its datum do, may come as close without fading.
double clearance_between(const Sprite& a, const Sprite& b) {
  constexpr double kRounding = 1e-6;
  double least_gap = kCollisionGap;
  for (const double gap : {gap_between(a.from, b.from), gap_between(a.to, b.to)}) {
    if (gap > -kRounding) least_gap = std::min(least_gap, gap - kRounding);
  }
  return least_gap;
}

}  // namespace

void fade_colliding_text(std::span<const Sprite> sprites, std::span<PlacedItem> placed_items) {
  assert(sprites.size() == placed_items.size());
  std::vector<std::size_t> texts;
  for (std::size_t i = 0; i < placed_items.size(); ++i) {
    if (!placed_items[i].item->is_box() && placed_items[i].intensity > 0) texts.push_back(i);
  }
  std::ranges::stable_sort(texts, std::greater{}, [&](std::size_t i) { return sprites[i].rank; });
  for (auto low = texts.begin(); low != texts.end(); ++low) {
    for (auto high = texts.begin(); high != low; ++high) {
      const double gap = gap_between(placed_items[*high], placed_items[*low]);
      if (gap >= kCollisionGap) continue;
      const double least_gap = clearance_between(sprites[*high], sprites[*low]);
      const double nearness = 1 - ramp(gap, std::min(least_gap - kLeastFade, kTouching), least_gap);
      placed_items[*low].intensity *= 1 - nearness * ramp(placed_items[*high].intensity, 0, kFaint);
    }
  }
}

void fade_outside(const Rect& bounds, std::span<const Sprite> sprites,
                  std::span<PlacedItem> placed_items) {
  constexpr double kSeenOutside = 0.6;
  for (std::size_t i = 0; i < placed_items.size(); ++i) {
    if (sprites[i].action == Sprite::Action::Move || sprites[i].action == Sprite::Action::Split ||
        sprites[i].action == Sprite::Action::Join)
      continue;
    const Rect& rect = placed_items[i].rect;
    const double beyond = std::max({bounds.x - rect.x, rect.right() - bounds.right(),
                                    bounds.y - rect.y, rect.bottom() - bounds.bottom()});
    placed_items[i].intensity *= 1 - ramp(beyond, kTouching, kSeenOutside);
  }
}

}  // namespace grasp
