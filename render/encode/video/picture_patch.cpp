#include "encode/video/picture_patch.h"

#include <algorithm>
#include <cassert>

namespace grasp {
namespace {

/// Calls `visit` with the samples of each row of each plane in the areas.
void for_each_row(const AVFrame& picture, std::span<const PixelRect> areas, auto visit) {
  for (const PixelRect& area : areas) {
    for (int plane = 0; plane < 4 && picture.data[plane] != nullptr; ++plane) {
      const int shift = plane == 1 || plane == 2 ? 1 : 0;
      const int left = std::max(area.x, 0) >> shift;
      const int right = (std::min(area.x + area.width, picture.width) + shift) >> shift;
      const int bottom = (std::min(area.y + area.height, picture.height) + shift) >> shift;
      for (std::ptrdiff_t y = std::max(area.y, 0) >> shift; y < bottom && left < right; ++y)
        visit(std::span(picture.data[plane] + y * picture.linesize[plane] + left, right - left));
    }
  }
}

}  // namespace

PicturePatch::PicturePatch(const AVFrame& picture, std::span<const PixelRect> areas)
    : areas_(areas.begin(), areas.end()) {
  std::size_t size = 0;
  for_each_row(picture, areas_, [&](std::span<std::uint8_t> row) { size += row.size(); });
  samples_.reserve(size);
  for_each_row(picture, areas_, [&](std::span<std::uint8_t> row) {
    samples_.insert(samples_.end(), row.begin(), row.end());
  });
}

void PicturePatch::apply_to(AVFrame& picture) const {
  const std::uint8_t* next = samples_.data();
  for_each_row(picture, areas_, [&](std::span<std::uint8_t> row) {
    std::copy_n(next, row.size(), row.begin());
    next += row.size();
  });
  assert(next == samples_.data() + samples_.size() && "both pictures have one size and format");
}

}  // namespace grasp
