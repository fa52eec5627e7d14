#include "paint/damage.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>
#include <utility>

#include "figure/pixel.h"

namespace grasp {
namespace {

// The sides are multiples of 16, so that damage covers whole macroblocks of a video.
constexpr int kTileWidth = 32;
constexpr int kTileHeight = 16;

class DamagedTiles {
 public:
  DamagedTiles(int width, int height)
      : width_(width),
        height_(height),
        rows_((height + kTileHeight - 1) / kTileHeight,
              Row((width + kTileWidth - 1) / kTileWidth)) {}

  void add(int x, int y) { rows_[y / kTileHeight][x / kTileWidth] = 1; }

  void add(const Mark& mark) {
    const PixelRect area = pixels_of(mark, width_, height_);
    for (int y = area.y - area.y % kTileHeight; y < area.y + area.height; y += kTileHeight) {
      for (int x = area.x - area.x % kTileWidth; x < area.x + area.width; x += kTileWidth)
        add(x, y);
    }
  }

  /// A rectangle for each horizontal run of damaged tiles. Equal rows below it make it taller.
  std::vector<PixelRect> rectangles() const {
    std::vector<PixelRect> areas;
    for (auto row = rows_.begin(); row != rows_.end();) {
      const auto next =
          std::find_if(row, rows_.end(), [&](const Row& other) { return other != *row; });
      const int top = static_cast<int>(row - rows_.begin()) * kTileHeight;
      const int bottom = std::min(static_cast<int>(next - rows_.begin()) * kTileHeight, height_);
      for (auto tile = row->begin(); (tile = std::find(tile, row->end(), 1)) != row->end();) {
        const int left = static_cast<int>(tile - row->begin()) * kTileWidth;
        tile = std::find(tile, row->end(), 0);
        const int right = std::min(static_cast<int>(tile - row->begin()) * kTileWidth, width_);
        areas.push_back({left, top, right - left, bottom - top});
      }
      row = next;
    }
    return areas;
  }

 private:
  using Row = std::vector<char>;
  int width_;
  int height_;
  std::vector<Row> rows_;
};

/// Returns whether any pixel differed.
bool copy_pixels(const std::uint32_t* __restrict from, int count, std::uint32_t* __restrict to) {
  std::uint32_t difference = 0;
  for (int i = 0; i < count; ++i) difference |= std::exchange(to[i], from[i]) ^ from[i];
  return difference != 0;
}

}  // namespace

std::vector<PixelRect> damage_between(const Picture& before, const Picture& after) {
  assert(before.width == after.width && before.height == after.height);
  if (before.background != after.background) return {{0, 0, after.width, after.height}};
  std::unordered_multimap<std::size_t, std::size_t> earlier;
  for (std::size_t i = 0; i < before.marks.size(); ++i)
    earlier.emplace(hash_of_place(before.marks[i]), i);
  DamagedTiles tiles(after.width, after.height);
  // A mark counts as unchanged only if it also keeps its order among the unchanged marks, since
  // marks may overlap.
  std::size_t next = 0;
  for (const Mark& mark : after.marks) {
    std::size_t match = SIZE_MAX;
    for (auto [at, end] = earlier.equal_range(hash_of_place(mark)); at != end; ++at) {
      if (at->second >= next && before.marks[at->second] == mark)
        match = std::min(match, at->second);
    }
    if (match == SIZE_MAX) {
      tiles.add(mark);
      continue;
    }
    for (; next < match; ++next) tiles.add(before.marks[next]);
    ++next;
  }
  for (; next < before.marks.size(); ++next) tiles.add(before.marks[next]);
  return tiles.rectangles();
}

std::vector<PixelRect> paste_changes(const Image& scratch, std::span<const PixelRect> damage,
                                     Image& canvas) {
  DamagedTiles changed(canvas.width, canvas.height);
  for (const PixelRect& area : damage) {
    const int right = area.x + area.width;
    assert(scratch.width == canvas.width && scratch.height == canvas.height);
    assert(area.x % kTileWidth == 0 && right <= canvas.width &&
           area.y + area.height <= canvas.height);
    for (int y = area.y; y < area.y + area.height; ++y) {
      const std::uint32_t* from = pixel_row(scratch, y);
      std::uint32_t* to = &canvas.pixels[static_cast<std::size_t>(y) * canvas.width];
      for (int x = area.x; x < right; x += kTileWidth) {
        if (copy_pixels(from + x, std::min(kTileWidth, right - x), to + x)) changed.add(x, y);
      }
    }
  }
  return changed.rectangles();
}

}  // namespace grasp
