#include "encode/gif/gif_canvas.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "encode/gif/gif_blocks.h"
#include "figure/pixel.h"
#include "image/common_length.h"

namespace grasp {
namespace {

static_assert(Palette::kMostColours <= kGifUnchanged);

// A smaller palette compresses better: more pixels stay unchanged, and more strings repeat.
std::size_t palette_size(Quality quality) {
  if (quality == Quality::Draft) return 64;
  return quality == Quality::High ? Palette::kMostColours : 160;
}

PixelRect bounding_box(const PixelRect& a, const PixelRect& b) {
  const int left = std::min(a.x, b.x);
  const int top = std::min(a.y, b.y);
  return {left, top, std::max(a.x + a.width, b.x + b.width) - left,
          std::max(a.y + a.height, b.y + b.height) - top};
}

}  // namespace

GifCanvas::GifCanvas(const FilmFormat& format)
    : width_(format.width),
      height_(format.height),
      palette_(format.blends,
               format.swatches.empty() ? palette_size(format.quality) : Palette::kMostColours,
               format.swatches),
      latest_(static_cast<std::size_t>(width_) * height_),
      row_(width_) {
  forget_sent();
}

void GifCanvas::forget_sent() {
  sent_.assign(latest_.size(), kGifUnchanged);
  changed_ = {0, 0, width_, height_};
}

void GifCanvas::update(const Image& image, std::span<const PixelRect> damage) {
  for (const PixelRect& rect : damage) {
    const auto [left, top, width, height] = clip_to_image(rect, image);
    for (int y = top; y < top + height; ++y) {
      index_row(pixel_row(image, y), y > top ? pixel_row(image, y - 1) : nullptr, left,
                left + width);
      keep_row(y, left, left + width);
    }
  }
}

/// Most of a row is like the one above, whose indexes are still in `row_`.
void GifCanvas::index_row(const std::uint32_t* pixels, const std::uint32_t* above, int left,
                          int right) {
  constexpr int kBlock = 8;
  std::uint8_t* indexes = row_.data();
  int x = left;
  for (; x + kBlock <= right; x += kBlock) {
    if (above != nullptr && std::memcmp(pixels + x, above + x, kBlock * sizeof *pixels) == 0)
      continue;
    for (int i = x; i < x + kBlock; ++i) indexes[i] = palette_.nearest(pixels[i]);
  }
  for (; x < right; ++x) indexes[x] = palette_.nearest(pixels[x]);
}

void GifCanvas::keep_row(int y, int left, int right) {
  std::uint8_t* indexes = &latest_[static_cast<std::size_t>(y) * width_];
  const int first =
      left + static_cast<int>(common_length(&row_[left], indexes + left, right - left));
  if (first == right) return;
  int last = right - 1;
  while (row_[last] == indexes[last]) --last;
  std::copy(&row_[first], &row_[last] + 1, indexes + first);
  const PixelRect row{first, y, last - first + 1, 1};
  changed_ = has_changes() ? bounding_box(changed_, row) : row;
}

GifCanvas::Patch GifCanvas::take_changes() {
  const PixelRect rect = std::exchange(changed_, {});
  const std::size_t width = rect.width;
  std::vector<std::uint8_t> patch(width * rect.height);
  for (int y = 0; y < rect.height; ++y) {
    const std::size_t start = static_cast<std::size_t>(rect.y + y) * width_ + rect.x;
    const std::uint8_t* latest = &latest_[start];
    std::uint8_t* sent = &sent_[start];
    std::transform(
        latest, latest + width, sent, &patch[y * width],
        [](std::uint8_t now, std::uint8_t was) { return now == was ? kGifUnchanged : now; });
    std::copy_n(latest, width, sent);
  }
  return {rect, std::move(patch)};
}

}  // namespace grasp
