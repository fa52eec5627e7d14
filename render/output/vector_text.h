#pragma once

#include <string>
#include <string_view>

#include "figure/figure.h"

namespace grasp {

// Pieces of text that a page and an SVG are both written in.

/// Adds to a list with commas.
void append(std::string& list, const std::string& item);
/// An SVG path in whole numbers: the outline's coordinates times `unit`, rounded.
std::string svg_path(const Outline& outline, double unit);
std::string base64(const std::string& bytes);
/// A colour such as `#0a58b8`, without the alpha.
std::string css_colour(Colour colour);
std::string_view css_name(Stroke::Cap cap);
std::string_view css_name(Stroke::Join join);

}  // namespace grasp
