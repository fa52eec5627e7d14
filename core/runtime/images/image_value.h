#pragma once

#include <vector>

#include "figure/figure.h"
#include "runtime/primitive.h"

namespace grasp {

/// An image as a program holds it.
struct ImageValue final : Object {
  static constexpr Type kType = Type::Image;
  explicit ImageValue(FigurePtr shown, std::vector<Value> made_from = {})
      : Object(kType), figure(std::move(shown)), sources(std::move(made_from)) {}
  void trace(Marker& marker) const override {
    for (Value source : sources) marker.mark(source);
  }
  std::size_t extra_bytes() const override;

  FigurePtr figure;
  /// The images that `figure` contains. They are kept alive so that the heap counts their memory.
  std::vector<Value> sources;
};

/// Wraps the figure that a call has made. The call's image arguments become its `sources`.
Value new_image(const Call& call, Figure figure);

/// The pixels of an area of a figure. Throws LimitError if drawing them would cost too much.
Image pixels_of(const Figure& figure, const Rect& area);

/// Whether two images have the same size and look the same. Throws LimitError if their pixels must
/// be compared and would cost too much to draw.
bool show_the_same(const Figure& one, const Figure& other);

}  // namespace grasp
