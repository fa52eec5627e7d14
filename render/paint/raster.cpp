#include "paint/raster.h"

#include "image/pixel.h"
#include "paint/cairo_marks.h"

namespace grasp {

Image rasterise(const Picture& picture, const PixelRect& area) {
  const Colour paper = picture.background;
  Image image{area.width, area.height};
  image.pixels.assign(static_cast<std::size_t>(area.width) * area.height,
                      paper.alpha == 0 ? 0 : pack_pixel(paper.red, paper.green, paper.blue));
  const SurfacePtr surface(cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32, area.width,
      area.height, area.width * 4));
  cairo_surface_set_device_offset(surface.get(), -area.x, -area.y);
  const CairoPtr cairo(cairo_create(surface.get()));
  const Rect wanted{1.0 * area.x, 1.0 * area.y, 1.0 * area.width, 1.0 * area.height};
  for (const Mark& mark : picture.marks) {
    if (wanted.overlaps(bounds_of(mark))) draw_mark(cairo.get(), mark);
  }
  cairo_surface_flush(surface.get());
  return image;
}

}  // namespace grasp
