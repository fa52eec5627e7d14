#include "paint/mask_cache.h"

#include <utility>

#include "paint/cairo_marks.h"

namespace grasp {
namespace {

constexpr std::size_t kGenerationBytes = std::size_t{1} << 20U;
/// What keeping a mask costs, besides its pixels.
constexpr std::size_t kMaskOverhead = 1024;

std::size_t pixels_in(const PixelRect& area) {
  return static_cast<std::size_t>(area.width) * area.height;
}

/// A large box has few edges for its area, and is quicker to draw than to mask.
bool is_worth_a_mask(const Mark& mark, const PixelRect& area) {
  constexpr std::size_t kLargestBox = 20'000;
  if (mark.shape == Mark::Shape::Figure || area.width <= 0 || area.height <= 0) return false;
  return pixels_in(area) <= (mark.shape == Mark::Shape::Text ? kGenerationBytes : kLargestBox);
}

SurfacePtr mask_of(const Mark& shape, const PixelRect& area) {
  SurfacePtr mask(cairo_image_surface_create(CAIRO_FORMAT_A8, area.width, area.height));
  const CairoPtr cairo(cairo_create(mask.get()));
  cairo_translate(cairo.get(), -area.x, -area.y);
  draw_mark(cairo.get(), shape);
  check_memory(cairo_status(cairo.get()));
  return mask;
}

}  // namespace

void MaskCache::draw(cairo_t* cairo, const Mark& mark, const Picture& picture) {
  const PixelRect area = pixels_of(mark, picture.width, picture.height);
  if (!is_worth_a_mask(mark, area)) return draw_mark(cairo, mark);
  set_colour(cairo, mark.colour);
  cairo_mask_surface(cairo, mask_for(mark, area), area.x, area.y);
}

cairo_surface_t* MaskCache::mask_for(Mark shape, const PixelRect& area) {
  shape.colour = {0, 0, 0, 255};
  if (const auto kept = young_.find(shape); kept != young_.end()) return kept->second.get();
  const auto earlier = old_.find(shape);
  SurfacePtr mask =
      earlier != old_.end() ? std::move(old_.extract(earlier).mapped()) : mask_of(shape, area);
  if (young_bytes_ > kGenerationBytes) {
    old_ = std::exchange(young_, {});
    young_bytes_ = 0;
  }
  young_bytes_ += pixels_in(area) + kMaskOverhead;
  return young_.emplace(std::move(shape), std::move(mask)).first->second.get();
}

}  // namespace grasp
