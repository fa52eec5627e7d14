#include "output/svg/svg_figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "figure/seams.h"
#include "image/png.h"
#include "output/svg/svg_text.h"
#include "output/vector_text.h"

namespace grasp {
namespace {

constexpr int kFigurePlaces = 3;

/// A hairline inherits its width, which depends on how large the whole figure is shown.
std::string svg_pen(const Layer& layer) {
  const Stroke& stroke = *layer.figure->stroke;
  const Dashes dashes = dashes_of(layer);
  std::string pen = fmt::format(R"( fill="none"{} stroke-linecap="{}" stroke-linejoin="{}")",
                                svg_paint("stroke", layer.figure->colour), css_name(stroke.cap),
                                css_name(stroke.join));
  if (stroke.width > 0)
    pen += fmt::format(R"( stroke-width="{}")", svg_number(dashes.width, kFigurePlaces));
  if (dashes.lengths.empty()) return pen;
  std::string lengths;
  for (const double length : dashes.lengths) append(lengths, svg_number(length, kFigurePlaces));
  return pen +
         fmt::format(R"( stroke-dasharray="{}" stroke-dashoffset="{}")", lengths, dashes.offset);
}

}  // namespace

std::string SvgFigures::draw(const Mark& mark) {
  const Size size = mark.figure->size;
  const std::vector<Point>& corners = mark.points;
  const Affine place{1 / size.width * (corners[1] - corners[0]),
                     1 / size.height * (corners[3] - corners[0]), corners[0]};
  if (!std::isnormal(place.determinant())) return "";
  const double hairline = std::max(1.0, 1 / place.zoom());
  const std::string clip =
      table_.enter("clipPath", svg_clip({size.width + 2 * hairline, size.height + 2 * hairline},
                                        Affine::shift({-hairline, -hairline})));
  // The figure fades as a whole, so that its covered layers do not show through.
  const std::string fade =
      mark.colour.alpha == 255
          ? ""
          : fmt::format(R"( opacity="{}")", svg_number(mark.colour.alpha / 255.0, 3));
  return fmt::format(R"~(<g{} clip-path="url(#{})" stroke-width="{}"{}>{}</g>)~",
                     svg_transform(place), clip, svg_number(hairline), fade,
                     svg_use(id_of(mark.figure, place.zoom())));
}

const std::string& SvgFigures::id_of(const FigurePtr& figure, double zoom) {
  // The zoom is rounded, or else the same size in another place would differ in its last digits.
  const std::pair key{figure, std::round(zoom * 100) / 100};
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (known_.size() == kMostFiguresKept) {
    known_.clear();
    known_bitmaps_.clear();
  }
  std::string group = ">";
  // An SVG is often shown at less than its own size.
  const SeamlessLayers seamless(*figure, key.second / 2);
  for (const Layer& layer : seamless.layers()) group += draw_layer(layer, key.second);
  return known_[key] = table_.enter("g", group + "</g>");
}

std::string SvgFigures::draw_layer(const Layer& layer, double zoom) {
  if (layer.action == Layer::Action::Unclip) return "</g>";
  if (layer.action == Layer::Action::Clip)
    return fmt::format(R"~(<g clip-path="url(#{})">)~",
                       table_.enter("clipPath", svg_clip(layer.figure->size, layer.place)));
  if (layer.figure->shape) return draw_shape(layer);
  return layer.figure->bitmap && !layer.figure->bitmap->pixels.empty() ? draw_bitmap(layer, zoom)
                                                                       : "";
}

/// The shape's points are mapped here, since an SVG transform would stretch the pen too.
std::string SvgFigures::draw_shape(const Layer& layer) {
  const Figure& figure = *layer.figure;
  const std::string path = svg_outline(figure.shape->outline, layer.place.linear(), kFigurePlaces) +
                           (figure.stroke ? svg_pen(layer) : svg_paint("fill", figure.colour));
  return svg_use(table_.enter("path", path + "/>"), layer.place.origin, kFigurePlaces);
}

std::string SvgFigures::draw_bitmap(const Layer& layer, double zoom) {
  // A bitmap that is enlarged by more than this factor is meant to show its pixels.
  constexpr double kPixelArt = 6;
  const Image& bitmap = *layer.figure->bitmap;
  std::string& id = known_bitmaps_[&bitmap];
  if (id.empty())
    id = table_.enter(
        "image", fmt::format(R"( width="{}" height="{}" xlink:href="data:image/png;base64,{}"/>)",
                             bitmap.width, bitmap.height, base64(encode_png(bitmap))));
  const bool is_sharp = zoom * distance(layer.place.across, {}) > kPixelArt;
  return fmt::format(
      R"(<use xlink:href="#{}"{}{}/>)", id, svg_transform(layer.place),
      is_sharp ? R"( image-rendering="optimizeSpeed" style="image-rendering:pixelated")" : "");
}

}  // namespace grasp
