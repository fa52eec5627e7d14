#pragma once

#include "paint/cairo_painter.h"

namespace grasp {

Image rasterise(const Picture& picture);

class MaskCache;

/// A place to draw picture after picture of one size.
class Rasteriser {
 public:
  Rasteriser();
  Rasteriser(const Rasteriser&) = delete;
  Rasteriser& operator=(const Rasteriser&) = delete;
  ~Rasteriser();

  /// Gives `areas` the same pixels as drawing the whole picture would. Pixels outside them are
  /// undefined.
  void draw(const Picture& picture, std::span<const PixelRect> areas);
  Image& image() { return image_; }

 private:
  Image image_;
  std::unique_ptr<MaskCache> masks_;
};

/// A part of a figure on a clear ground, with the pixels that Racket gives it.
Image rasterise(const Figure& figure, const PixelRect& area);

}  // namespace grasp
