#pragma once

#include "output/cairo_graphics_backend.h"

namespace grasp {

/// Including this header gives a test program the graphics backend that grasp-render has.
inline const bool kHasGraphicsBackend =
    (set_up_graphics_backend(make_cairo_graphics_backend()), true);

}  // namespace grasp
