#pragma once

#include "paint/handles.h"
#include "paint/mark.h"
#include "paint/typeface.h"

namespace grasp {

/// A surface that draws on the image's own pixels.
SurfacePtr surface_on(Image& image);

/// Throws std::bad_alloc if Cairo ran out of memory. Cairo reports failure only by a status.
void check_memory(cairo_status_t status);
/// Like `check_memory`, but also throws std::runtime_error for any other failure.
void check_status(cairo_status_t status);

void set_colour(cairo_t* cairo, Colour colour);
/// Adds a glyph to the path, with its origin at `at` and `ch` as the size of a ch.
void add_outline(cairo_t* cairo, const Outline& outline, Point at, Size ch);
/// Draws a mark on any kind of surface.
void draw_mark(cairo_t* cairo, const Mark& mark);

}  // namespace grasp
