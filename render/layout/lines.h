#pragma once

#include <string>
#include <vector>

#include "paint/painter.h"

namespace grasp {

/// Text as lines no wider than `width`, broken at its own line ends and then at spaces if it has
/// any. Past `most` lines, the middle gives way to an ellipsis. Control characters are escaped.
std::vector<std::string> break_lines(std::string_view text, Face face, const Painter& measurer,
                                     double width, std::size_t most);

/// One line of at most so many ch.
std::string shortened(const std::string& text, const Painter& measurer, double width);
/// The same for a value as `write` prints it: a list loses whole items, and is closed again.
std::string abridged(const std::string& value, const Painter& measurer, double width);

}  // namespace grasp
