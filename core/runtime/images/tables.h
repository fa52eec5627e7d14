#pragma once

#include <span>

#include "runtime/primitive.h"

namespace grasp {

// The primitives of 2htdp/image: one table for each file of this folder that has any.
std::span<const PrimitiveSpec> shape_primitives();
std::span<const PrimitiveSpec> combination_primitives();
std::span<const PrimitiveSpec> transformation_primitives();
std::span<const PrimitiveSpec> paint_primitives();
std::span<const PrimitiveSpec> pixel_primitives();

/// `beside`, for images.
Value images_beside(Call& call);

}  // namespace grasp
