#pragma once

#include <string>
#include <vector>

#include "paint/painter.h"

namespace grasp {

/// Breaks text into lines no wider than `width`, at its own line ends and then at spaces if it has
/// any. Text that needs more than `most` lines loses a part before its end to an ellipsis. Control
/// characters are escaped.
std::vector<std::string> break_lines(std::string_view text, Face face, const Painter& measurer,
                                     double width, std::size_t most);

/// Text as one line of at most `width` ch, with an ellipsis for its middle if it is too long.
std::string shortened(const std::string& text, const Painter& measurer, double width);
/// Like `shortened`, for a value as `write` prints it. A list loses whole items and keeps its
/// closing brackets, as in `(1 2 …)`.
std::string abridged(const std::string& value, const Painter& measurer, double width);

}  // namespace grasp
