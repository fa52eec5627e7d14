#include <cmath>
#include <functional>
#include <unordered_map>

#include "paint/raster.h"

namespace grasp {
namespace {

/// Damage is gathered in strips of this height, which suits video's macroblocks.
constexpr int kStrip = 16;

/// The leftmost and rightmost damaged column of each strip.
class Strips {
 public:
  Strips(int width, int height)
      : width_(width), height_(height), spans_((height + kStrip - 1) / kStrip, {width, 0}) {}

  void add(const Mark& mark) {
    const Rect bounds = bounds_of(mark);
    const auto clamp = [](double at, int most) {
      return static_cast<int>(std::clamp(at, 0.0, 1.0 * most));
    };
    const int left = clamp(std::floor(bounds.x), width_);
    const int right = clamp(std::ceil(bounds.right()), width_);
    const int bottom = clamp(std::ceil(bounds.bottom()), height_);
    for (int strip = clamp(bounds.y, height_) / kStrip; strip * kStrip < bottom; ++strip) {
      spans_[strip] = {std::min(spans_[strip].first, left), std::max(spans_[strip].second, right)};
    }
  }

  /// Adjacent strips become one rectangle, so that a mark is seldom drawn twice.
  std::vector<PixelRect> rectangles() const {
    std::vector<PixelRect> areas;
    for (int top = 0; const auto& [left, right] : spans_) {
      const int height = std::min(kStrip, height_ - top);
      if (left < right && !areas.empty() && areas.back().y + areas.back().height == top) {
        PixelRect& last = areas.back();
        const int x = std::min(last.x, left);
        last = {x, last.y, std::max(last.x + last.width, right) - x, last.height + height};
      } else if (left < right) {
        areas.push_back({left, top, right - left, height});
      }
      top += kStrip;
    }
    return areas;
  }

 private:
  int width_;
  int height_;
  std::vector<std::pair<int, int>> spans_;
};

std::size_t hash_of(const Mark& mark) {
  const Point at = mark.points.empty() ? Point{mark.rect.x, mark.rect.y} : mark.points[0];
  return std::hash<double>{}(at.x * 8191 + at.y) ^ static_cast<std::size_t>(mark.shape);
}

}  // namespace

std::vector<PixelRect> damage_between(const Picture& before, const Picture& after) {
  if (before.background != after.background) return {{0, 0, after.width, after.height}};
  std::unordered_multimap<std::size_t, std::size_t> earlier;
  for (std::size_t i = 0; i < before.marks.size(); ++i)
    earlier.emplace(hash_of(before.marks[i]), i);
  Strips strips(after.width, after.height);
  // A mark is unchanged only if it also keeps its order among the unchanged ones.
  std::size_t next = 0;
  for (const Mark& mark : after.marks) {
    std::size_t match = SIZE_MAX;
    for (auto [at, end] = earlier.equal_range(hash_of(mark)); at != end; ++at) {
      if (at->second >= next && before.marks[at->second] == mark)
        match = std::min(match, at->second);
    }
    if (match == SIZE_MAX) {
      strips.add(mark);
      continue;
    }
    for (; next < match; ++next) strips.add(before.marks[next]);
    ++next;
  }
  for (; next < before.marks.size(); ++next) strips.add(before.marks[next]);
  return strips.rectangles();
}

}  // namespace grasp
