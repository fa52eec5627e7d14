#pragma once

#include <limits>

#include "layout/layout.h"

namespace grasp {

/// The paper's plain picture, which is also the one in characters: every node, in open boxes, with
/// the source's line breaks. A row longer than `width` wraps, though deep nesting may exceed it.
Layout plain_layout(const Term& term, const Painter& measurer, Indent indent,
                    double width = std::numeric_limits<double>::infinity());

}  // namespace grasp
