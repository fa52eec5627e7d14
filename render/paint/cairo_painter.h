#pragma once

#include <span>
#include <vector>

#include "figure/image.h"
#include "paint/painter.h"
#include "paint/typeface.h"

namespace grasp {

/// A frame as marks on a background: cheap to compare with the last, and ready for any thread.
struct Picture {
  int width = 0;
  int height = 0;
  Colour background;
  std::vector<Mark> marks;
};

/// The painter for pixels and for vector output. Drawing collects a Picture, which Cairo or a
/// vector writer then renders.
class CairoPainter final : public Painter {
 public:
  explicit CairoPainter(Typeface& typeface) : typeface_(typeface) {}

  const Metrics& metrics() const override;
  double measure(std::string_view text, Face face) const override;
  std::vector<TextRun> set(const Paragraph& paragraph) const override {
    return typeface_.set(paragraph);
  }

  /// The marks drawn since the last call, less those that fall outside the picture.
  Picture take(int width, int height, Colour background);

 private:
  void paint(Mark mark) override;

  Typeface& typeface_;
  std::vector<Mark> marks_;
};

/// A rectangle around every pixel that a mark can touch.
Rect bounds_of(const Mark& mark);
/// `bounds_of` in whole pixels, clipped to a picture of this size.
PixelRect pixels_of(const Mark& mark, int width, int height);
/// A hash of a mark's shape and first point. Equal marks have equal hashes.
std::size_t hash_of_place(const Mark& mark);

}  // namespace grasp
