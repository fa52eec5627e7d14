#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "figure/image.h"

// The pieces of a GIF89a file, as bytes.

namespace grasp {

/// The index of a pixel that keeps what the last frame showed.
constexpr std::uint8_t kGifUnchanged = 255;
/// The most that a size or a delay can be.
constexpr int kGifLargestNumber = 0xffff;
/// The shortest delay, in hundredths of a second. Browsers lengthen any shorter delay to ten.
constexpr int kGifShortestDelay = 2;
constexpr std::string_view kGifTrailer = ";";

/// All that comes before the first frame of a film that loops for ever.
std::string gif_header(int width, int height, std::span<const std::uint32_t> palette);

/// A picture to lay over part of the canvas.
std::string gif_picture(const PixelRect& rect, std::span<const std::uint8_t> indexes);

/// Shows a `gif_picture` for any number of hundredths of a second.
std::string gif_frame(std::string_view picture, std::int64_t delay);

}  // namespace grasp
