#include "paint/cairo_figure.h"

#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "figure/seams.h"
#include "paint/cairo_marks.h"
#include "paint/raster.h"

namespace grasp {
namespace {

/// Check this before using a map: a matrix that is not invertible puts Cairo into a lasting error
/// state.
bool is_invertible(const Affine& map) {
  return std::isnormal(map.determinant()) && std::abs(map.determinant()) > 1e-14;
}

void transform(cairo_t* cairo, const Affine& map) {
  const cairo_matrix_t matrix{map.across.x, map.across.y, map.down.x,
                              map.down.y,   map.origin.x, map.origin.y};
  cairo_transform(cairo, &matrix);
}

/// Names a bitmap by a hash of its pixels, so that a PDF holds it once however often it is drawn.
void name_by_content(cairo_surface_t* surface, const Image& bitmap) {
  const std::string_view bytes(reinterpret_cast<const char*>(bitmap.pixels.data()),
                               4 * bitmap.pixels.size());
  auto* name = new std::string(std::to_string(std::hash<std::string_view>{}(bytes)) + "x" +
                               std::to_string(bitmap.width));
  cairo_surface_set_mime_data(
      surface, CAIRO_MIME_TYPE_UNIQUE_ID, reinterpret_cast<const unsigned char*>(name->data()),
      name->size(), [](void* text) { delete static_cast<std::string*>(text); }, name);
}

/// Draws in pixels of the whole figure.
class LayerDrawer {
 public:
  LayerDrawer(cairo_t* cairo, double hairline, bool snaps)
      : cairo_(cairo), hairline_(hairline), snaps_(snaps) {}

  void draw(std::span<const Layer> layers) {
    for (const Layer& layer : layers) {
      if (layer.action == Layer::Action::Unclip) {
        cairo_restore(cairo_);
      } else if (layer.action == Layer::Action::Clip) {
        cairo_save(cairo_);
        add_box(layer);
        cairo_clip(cairo_);
      } else if (layer.figure->shape) {
        draw_shape(layer);
      } else if (layer.figure->bitmap && is_invertible(layer.place)) {
        draw_bitmap(layer);
      }
    }
  }

 private:
  /// Clamps a point, so that Cairo's fixed-point numbers can still hold it after zooming.
  static Point clamped(Point point) {
    static constexpr double kFurthest = 200'000;
    const auto clamp = [](double at) {
      return std::isnan(at) ? 0 : std::clamp(at, -kFurthest, kFurthest);
    };
    return {clamp(point.x), clamp(point.y)};
  }

  void add_box(const Layer& layer) {
    for (const Point corner : corners_of(layer.figure->size, layer.place))
      cairo_line_to(cairo_, clamped(corner).x, clamped(corner).y);
    cairo_close_path(cairo_);
  }

  void draw_shape(const Layer& layer) {
    const Figure& figure = *layer.figure;
    const bool snaps = snaps_ && figure.stroke && figure.stroke->snaps;
    moved_.verbs = figure.shape->outline.verbs;
    moved_.points.clear();
    const Affine place = settled_place(layer);
    for (const Point point : figure.shape->outline.points) {
      constexpr double kRounding = 1e-7;
      const Point at = clamped(place(point));
      moved_.points.push_back(
          snaps ? Point{std::floor(at.x + kRounding) + 0.5, std::floor(at.y + kRounding) + 0.5}
                : at);
    }
    add_outline(cairo_, moved_, {}, {1, 1});
    set_colour(cairo_, figure.colour);
    figure.stroke ? stroke(layer) : cairo_fill(cairo_);
  }

  void stroke(const Layer& layer) {
    constexpr cairo_line_cap_t kCaps[] = {CAIRO_LINE_CAP_ROUND, CAIRO_LINE_CAP_SQUARE,
                                          CAIRO_LINE_CAP_BUTT};
    constexpr cairo_line_join_t kJoins[] = {CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_JOIN_BEVEL,
                                            CAIRO_LINE_JOIN_MITER};
    const Stroke& stroke = *layer.figure->stroke;
    const Dashes dashes = dashes_of(layer);
    cairo_set_line_width(cairo_, stroke.width > 0 ? dashes.width : hairline_);
    cairo_set_dash(cairo_, dashes.lengths.data(), static_cast<int>(dashes.lengths.size()),
                   dashes.offset);
    cairo_set_line_cap(cairo_, kCaps[static_cast<int>(stroke.cap)]);
    cairo_set_line_join(cairo_, kJoins[static_cast<int>(stroke.join)]);
    cairo_stroke(cairo_);
  }

  void draw_bitmap(const Layer& layer) {
    // A bitmap that is enlarged by more than this factor is meant to show its pixels.
    constexpr double kPixelArt = 6;
    const Image& bitmap = *layer.figure->bitmap;
    if (bitmap.pixels.empty()) return;
    const SurfacePtr surface = surface_on(const_cast<Image&>(bitmap));
    if (cairo_surface_get_type(cairo_get_target(cairo_)) != CAIRO_SURFACE_TYPE_IMAGE)
      name_by_content(surface.get(), bitmap);
    add_box(layer);
    cairo_save(cairo_);
    transform(cairo_, layer.place);
    Point pixel{1, 0};
    cairo_user_to_device_distance(cairo_, &pixel.x, &pixel.y);
    cairo_set_source_surface(cairo_, surface.get(), 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo_), CAIRO_EXTEND_PAD);
    if (!snaps_ && distance(pixel, {}) > kPixelArt)
      cairo_pattern_set_filter(cairo_get_source(cairo_), CAIRO_FILTER_NEAREST);
    cairo_fill(cairo_);
    cairo_restore(cairo_);
    // A document that still needs the pixels now takes a copy of them.
    cairo_surface_finish(surface.get());
  }

  cairo_t* cairo_;
  double hairline_;
  bool snaps_;
  Outline moved_;
};

}  // namespace

void draw_figure_mark(cairo_t* cairo, const Mark& mark) {
  const Size size = mark.figure->size;
  const std::vector<Point>& corners = mark.points;
  const Affine place{1 / size.width * (corners[1] - corners[0]),
                     1 / size.height * (corners[3] - corners[0]), corners[0]};
  if (!is_invertible(place)) return;
  const double hairline = std::max(1.0, 1 / place.zoom());
  cairo_save(cairo);
  transform(cairo, place);
  cairo_rectangle(cairo, -hairline, -hairline, size.width + 2 * hairline,
                  size.height + 2 * hairline);
  cairo_clip(cairo);
  // The figure fades as a whole, so that its covered layers do not show through.
  const bool is_faded = mark.colour.alpha < 255;
  if (is_faded) cairo_push_group(cairo);
  LayerDrawer(cairo, hairline, false).draw(SeamlessLayers(*mark.figure, place.zoom()).layers());
  if (is_faded) {
    cairo_pop_group_to_source(cairo);
    cairo_paint_with_alpha(cairo, mark.colour.alpha / 255.0);
  }
  cairo_restore(cairo);
}

Image rasterise(const Figure& figure, const PixelRect& area) {
  Image image{area.width, area.height,
              std::vector<std::uint32_t>(static_cast<std::size_t>(area.width) * area.height)};
  if (image.pixels.empty()) return image;
  const SurfacePtr surface = surface_on(image);
  const CairoPtr cairo(cairo_create(surface.get()));
  cairo_translate(cairo.get(), -area.x, -area.y);
  LayerDrawer(cairo.get(), 1, true).draw(layers_of(figure));
  cairo_surface_flush(surface.get());
  check_status(cairo_status(cairo.get()));
  return image;
}

}  // namespace grasp
