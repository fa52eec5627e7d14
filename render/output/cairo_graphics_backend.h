#pragma once

#include <memory>

#include "figure/graphics_backend.h"

namespace grasp {

/// The backend with which a program's images are measured, compared and loaded.
std::unique_ptr<GraphicsBackend> make_cairo_graphics_backend();

}  // namespace grasp
