#pragma once

#include <string>
#include <string_view>

#include "figure/figure.h"

// Attributes and small elements of an SVG. An attribute has a space in front.

namespace grasp {

/// A number with up to `places` decimals, and no zeros at the end.
std::string svg_number(double number, int places = 2);
/// Any text as one line of XML, cut short if it is long.
std::string svg_words(std::string_view text);
std::string svg_transform(const Affine& map);
/// The `d` attribute of a path, with each point mapped.
std::string svg_outline(const Outline& outline, const Affine& map, int places);
/// `property` is `fill` or `stroke`.
std::string svg_paint(std::string_view property, Colour colour);
std::string svg_use(std::string_view id, Point at = {}, int places = 2);
/// The rest of a `clipPath` element after its tag name, for a box under a map.
std::string svg_clip(Size box, const Affine& map);

}  // namespace grasp
