#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "encode/gif/palette.h"

namespace grasp {

/// A film's latest frame in palette indexes, and how it differs from what a viewer has been sent.
class GifCanvas {
 public:
  /// What a `gif_picture` is made of.
  struct Patch {
    PixelRect rect;
    std::vector<std::uint8_t> indexes;
  };

  explicit GifCanvas(const FilmFormat& format);

  const Palette& palette() const { return palette_; }
  void update(const Image& image, std::span<const PixelRect> damage);
  bool has_changes() const { return changed_.width > 0; }
  /// Returns the changes, which then count as sent. Call this only if `has_changes`.
  Patch take_changes();
  /// Makes every pixel count as changed.
  void forget_sent();

 private:
  void index_row(const std::uint32_t* pixels, const std::uint32_t* above, int left, int right);
  void keep_row(int y, int left, int right);

  int width_;
  int height_;
  Palette palette_;
  std::vector<std::uint8_t> latest_;
  std::vector<std::uint8_t> row_;  ///< The indexes of the row that is being converted.
  std::vector<std::uint8_t> sent_;
  /// The bounds of the changes. They come from the pixels and not from the damage, so that the file
  /// does not depend on how generous the damage is.
  PixelRect changed_;
};

}  // namespace grasp
