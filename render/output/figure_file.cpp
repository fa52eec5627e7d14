#include "output/figure_file.h"

#include "image/png.h"
#include "output/svg/svg_document.h"
#include "output/svg/svg_text.h"
#include "paint/raster.h"
#include "words/wording.h"

namespace grasp {

std::string png_of(const Figure& figure) {
  const auto whole = [](double length) {
    return std::max(static_cast<int>(whole_pixels(length)), 1);
  };
  return encode_png(rasterise(figure, {0, 0, whole(figure.size.width), whole(figure.size.height)}));
}

std::string svg_of(const FigurePtr& figure) {
  const std::array<Point, 4> corners = corners_of(figure->size, {});
  const Mark mark{
      .shape = Mark::Shape::Figure, .points = {corners.begin(), corners.end()}, .figure = figure};
  SvgDocument document(worded("An image", {}),
                       worded("An image, {width} pixels wide and {height} high",
                              {{"width", svg_number(figure->size.width, 0)},
                               {"height", svg_number(figure->size.height, 0)}}));
  return document.opening(figure->size, {0, 0, 0, 0}) + document.marks({mark}) +
         std::string(SvgDocument::kClosing);
}

}  // namespace grasp
