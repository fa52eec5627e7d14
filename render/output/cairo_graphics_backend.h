#pragma once

#include <memory>

#include "figure/graphics_backend.h"

namespace grasp {

/// The easel that a program's images are measured, compared and loaded with.
std::unique_ptr<GraphicsBackend> make_cairo_graphics_backend();

}  // namespace grasp
