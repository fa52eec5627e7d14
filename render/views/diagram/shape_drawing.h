#pragma once

#include "paint/painter.h"
#include "style/look.h"
#include "views/diagram/diagram.h"
#include "views/diagram/paths.h"

namespace grasp {

// These functions draw a shape or an arrow at the share `t` of the way from `from` to `to`.

void draw_shape(Painter& painter, const Shape& from, const Shape& to, double t, const Look& look);
void draw_arrow(Painter& painter, const Arrow& from, const Arrow& to, double t,
                const Polyline& path, const Look& look);

}  // namespace grasp
