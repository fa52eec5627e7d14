#pragma once

#include <string>
#include <string_view>

#include "image/image.h"

namespace grasp {

/// The bytes of a PNG file: RGB if the image is opaque, and RGBA if not.
std::string encode_png(const Image& image);

/// Reads a PNG of any kind. Throws std::runtime_error if the bytes are not one.
Image decode_png(std::string_view bytes);

}  // namespace grasp
