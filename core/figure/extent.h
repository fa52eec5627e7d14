#pragma once

#include <cstddef>
#include <optional>

#include "figure/figure.h"

namespace grasp {

/// The box around a shape under a map.
Rect extent_of(const FigureShape& shape, const Affine& map = {});

/// The box around all the shapes of a figure under a map. A shared part is looked at once for each
/// way that it faces, and each look adds to `work`. Past `most` of them there is no answer.
std::optional<Rect> extent_of(const Figure& figure, const Affine& map, std::size_t& work,
                              std::size_t most);

}  // namespace grasp
