#pragma once

#include <cstddef>
#include <optional>

#include "figure/figure.h"

namespace grasp {

/// The box around a shape under a map.
Rect extent_of(const FigureShape& shape, const Affine& map = {});

/// The box around all the shapes of a figure under a map. A shared part is visited once for each
/// orientation, and each visit adds 1 to `work`. Returns nothing once `work` passes `most`.
std::optional<Rect> extent_of(const Figure& figure, const Affine& map, std::size_t& work,
                              std::size_t most);

}  // namespace grasp
