#pragma once

#include <limits>

#include "layout/layout.h"

namespace grasp {

/// The plain picture of the GRASP paper, which character output uses too: every node, in open
/// boxes, with the source's line breaks. A row longer than `width` wraps, though deep nesting may
/// exceed that width.
Layout plain_layout(const Term& term, const Painter& measurer, Indent indent,
                    double width = std::numeric_limits<double>::infinity());

}  // namespace grasp
