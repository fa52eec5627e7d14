#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "figure/image.h"
#include "image/thread_pool.h"

namespace grasp {

/// Encodes a series of images of one size. Each band of rows is compressed on its own, and is
/// reused until it is damaged. The bytes of a file still depend only on its own image.
class PngEncoder {
 public:
  /// If `software` is given, every file names it in a `Software` text chunk.
  explicit PngEncoder(std::string_view software = {}, int jobs = 1)
      : software_(software), jobs_(std::min(jobs, kMostJobs)), helpers_(jobs_ - 1) {}

  /// The bytes of a PNG: RGB if the image is opaque, and RGBA if not. `damage` covers all that
  /// changed since the image before.
  std::string encode(const Image& image, std::span<const PixelRect> damage);

 private:
  /// A frame has too few bands to keep more threads busy.
  static constexpr int kMostJobs = 8;

  /// Some rows, compressed into one chunk of the file. `chunk` is empty while it is out of date.
  struct Band {
    std::string chunk;
    std::uint32_t checksum = 0;
    std::size_t size = 0;  ///< The size in bytes before compression.
    bool opaque = false;
  };

  void forget(const Image& image, std::span<const PixelRect> damage);
  void choose_channels(const Image& image);
  void compress_stale_bands(const Image& image);
  void compress(const Image& image, std::size_t index, std::string& scanlines);

  std::string software_;
  int jobs_;
  std::vector<Band> bands_;
  bool opaque_ = false;
  ThreadPool helpers_;
};

/// The bytes of a PNG file: RGB if the image is opaque, and RGBA if not.
inline std::string encode_png(const Image& image) { return PngEncoder().encode(image, {}); }

/// Whether a file that starts with these bytes was signed by a PngEncoder with this name.
bool is_png_signed_by(std::string_view start, std::string_view software);

/// Reads a PNG of any kind. Throws std::runtime_error if the bytes are not one, or if it has
/// more than `most_pixels`: a few bytes of header can claim any size.
Image decode_png(std::string_view bytes, std::uint64_t most_pixels = 1U << 28U);

}  // namespace grasp
