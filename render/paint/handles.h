#pragma once

#include <cairo.h>

#include <memory>

namespace grasp {

template <auto Release>
struct Releaser {
  void operator()(auto* object) const { Release(object); }
};
/// Owns a C library's object, given the function that releases it.
template <typename T, auto Release>
using Handle = std::unique_ptr<T, Releaser<Release>>;

using CairoPtr = Handle<cairo_t, cairo_destroy>;
using SurfacePtr = Handle<cairo_surface_t, cairo_surface_destroy>;

}  // namespace grasp
