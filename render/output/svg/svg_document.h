#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "output/svg/svg_figures.h"
#include "paint/cairo_painter.h"

namespace grasp {

/// Makes an SVG in pieces, which must be written in the order in which they are made. Marks that
/// differ only in their places share a definition, which stands before its first use. Text is drawn
/// as outlines, so a screen reader has only the title and the description.
class SvgDocument {
 public:
  SvgDocument(std::string_view title, std::string_view description);
  SvgDocument(const SvgDocument&) = delete;
  SvgDocument& operator=(const SvgDocument&) = delete;
  ~SvgDocument() = default;

  /// `size` is in pixels.
  std::string opening(Size size, Colour ground) const;
  /// A picture on its background, clipped to its frame.
  std::string cell(const Picture& picture, Point corner, double scale);
  std::string marks(const std::vector<Mark>& marks);
  static constexpr std::string_view kClosing = "</svg>\n";

 private:
  std::string draw(const Mark& mark);
  std::string text_id(const Mark& mark);

  std::string heading_;  ///< The `title` and `desc` elements.
  SvgTable table_{heading_};
  SvgFigures figures_{table_};
  std::unordered_map<const Outline*, std::string> glyphs_;
};

}  // namespace grasp
