#include "output/svg/svg_document.h"

#include <fmt/format.h>

#include <algorithm>

#include "output/svg/svg_text.h"
#include "paint/bracket.h"
#include "words/wording.h"

namespace grasp {
namespace {

/// Glyphs are in whole thousandths of a ch.
constexpr double kGlyphUnits = 1000;

Outline points_outline(const Mark& mark) {
  const std::vector<Point>& p = mark.points;
  Outline outline;
  outline.add(Outline::Verb::Move, {p[0]});
  if (mark.shape == Mark::Shape::Polygon) {
    for (std::size_t i = 1; i < p.size(); ++i) outline.add(Outline::Verb::Line, {p[i]});
    outline.add(Outline::Verb::Close);
  } else {
    for (std::size_t i = 1; i + 2 < p.size(); i += 3)
      outline.add(Outline::Verb::Curve, {p[i], p[i + 1], p[i + 2]});
  }
  return outline;
}

std::string box_attributes(Size size, double radius) {
  radius = std::min({radius, size.width / 2, size.height / 2});
  return fmt::format(R"( width="{}" height="{}"{})", svg_number(std::max(size.width, 0.0)),
                     svg_number(std::max(size.height, 0.0)),
                     radius > 0 ? fmt::format(R"( rx="{}")", svg_number(radius)) : "");
}

std::string ink_attributes(const Mark& mark) {
  if (mark.stroke <= 0) return svg_paint("fill", mark.colour);
  return fmt::format(R"( fill="none"{} stroke-width="{}")", svg_paint("stroke", mark.colour),
                     svg_number(mark.stroke));
}

std::string ground_element(Size size, Colour colour) {
  return colour.alpha == 0 ? ""
                           : "<rect" + box_attributes(size, 0) + svg_paint("fill", colour) + "/>\n";
}

}  // namespace

SvgDocument::SvgDocument(std::string_view title, std::string_view description)
    : heading_(fmt::format("<title>{}</title>\n<desc>{}</desc>\n", svg_words(title),
                           svg_words(description))) {}

std::string SvgDocument::opening(Size size, Colour ground) const {
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1"
 width="{0}px" height="{1}px" viewBox="0 0 {0} {1}" role="img" xml:lang="{2}"
 stroke-linecap="round" stroke-linejoin="round" stroke-miterlimit="10">
{3}{4})",
                     svg_number(size.width, 3), svg_number(size.height, 3),
                     svg_words(wording_language()), heading_, ground_element(size, ground));
}

std::string SvgDocument::cell(const Picture& picture, Point corner, double scale) {
  const Size size{1.0 * picture.width, 1.0 * picture.height};
  const std::string clip = table_.enter("clipPath", svg_clip(size, {}));
  const std::string new_entries = table_.take_new_entries();
  return new_entries +
         fmt::format("<g{} clip-path=\"url(#{})\">\n{}{}</g>\n",
                     svg_transform(Affine::shift(corner) * Affine::stretch(scale, scale)), clip,
                     ground_element(size, picture.background), marks(picture.marks));
}

std::string SvgDocument::marks(const std::vector<Mark>& marks) {
  std::string elements;
  for (const Mark& mark : marks) elements += draw(mark) + '\n';
  return table_.take_new_entries() + elements;
}

std::string SvgDocument::draw(const Mark& mark) {
  const Point corner{mark.rect.x, mark.rect.y};
  const auto path_at = [&](Point at, const Outline& outline, const Affine& map) {
    return svg_use(table_.enter("path", svg_outline(outline, map, 2) + ink_attributes(mark) + "/>"),
                   at);
  };
  switch (mark.shape) {
    case Mark::Shape::Figure:
      return figures_.draw(mark);
    case Mark::Shape::Text:
      return svg_use(text_id(mark), corner);
    case Mark::Shape::Rectangle:
      return svg_use(table_.enter("rect", box_attributes(mark.rect.size(), mark.radius) +
                                              ink_attributes(mark) + "/>"),
                     corner);
    case Mark::Shape::LeftEdge:
    case Mark::Shape::RightEdge:
      return path_at(
          corner,
          bracket_outline(mark.shape, {0, 0, mark.rect.width, mark.rect.height}, mark.radius), {});
    case Mark::Shape::Polygon:
    case Mark::Shape::Curve:
      break;
  }
  return path_at(mark.points[0], points_outline(mark), Affine::shift(-1 * mark.points[0]));
}

std::string SvgDocument::text_id(const Mark& mark) {
  const Affine scale =
      Affine::stretch(mark.rect.width / kGlyphUnits, mark.rect.height / kGlyphUnits);
  std::string group = svg_transform(scale) + svg_paint("fill", mark.colour) + ">";
  for (const auto& [outline, at] : mark.shaped->glyphs) {
    std::string& id = glyphs_[outline];
    if (id.empty())
      id = table_.enter("path",
                        svg_outline(*outline, Affine::stretch(kGlyphUnits, kGlyphUnits), 0) + "/>");
    group += svg_use(id, kGlyphUnits * at, 0);
  }
  return table_.enter("g", group + "</g>");
}

}  // namespace grasp
