#include "paint/raster.h"

#include "figure/pixel.h"
#include "paint/cairo_marks.h"
#include "paint/mask_cache.h"

namespace grasp {
namespace {

void clear(Image& scratch, const PixelRect& area, Colour paper) {
  const std::uint32_t pixel = paper.alpha == 0 ? 0 : pack_pixel(paper.red, paper.green, paper.blue);
  for (std::ptrdiff_t y = area.y; y < area.y + area.height; ++y) {
    std::fill_n(scratch.pixels.begin() + y * scratch.width + area.x, area.width, pixel);
  }
}

bool touches(const Mark& mark, std::span<const PixelRect> areas) {
  return std::ranges::any_of(areas, [bounds = bounds_of(mark)](const PixelRect& area) {
    return bounds.overlaps({1.0 * area.x, 1.0 * area.y, 1.0 * area.width, 1.0 * area.height});
  });
}

}  // namespace

Rasteriser::Rasteriser() : masks_(std::make_unique<MaskCache>()) {}
Rasteriser::~Rasteriser() = default;

// Cairo shades an edge a little differently once a clip or a smaller surface has cut it, so each
// mark is drawn whole, in its own place.
void Rasteriser::draw(const Picture& picture, std::span<const PixelRect> areas) {
  image_.width = picture.width;
  image_.height = picture.height;
  image_.pixels.resize(static_cast<std::size_t>(image_.width) * image_.height);
  for (const PixelRect& area : areas) clear(image_, area, picture.background);
  const SurfacePtr surface = surface_on(image_);
  const CairoPtr cairo(cairo_create(surface.get()));
  for (const Mark& mark : picture.marks) {
    if (touches(mark, areas)) masks_->draw(cairo.get(), mark, picture);
  }
  cairo_surface_flush(surface.get());
  check_memory(cairo_status(cairo.get()));
}

Image rasterise(const Picture& picture) {
  const PixelRect whole{0, 0, picture.width, picture.height};
  Rasteriser rasteriser;
  rasteriser.draw(picture, {&whole, 1});
  return std::move(rasteriser.image());
}

}  // namespace grasp
