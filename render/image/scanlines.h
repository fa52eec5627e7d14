#pragma once

#include <span>
#include <string>

#include "image/matches.h"

namespace grasp {

/// Lays out rows of `width` pixels as a PNG holds them, in RGB or else in straight RGBA. They are
/// left unfiltered: flat colour and repeated glyphs are what deflate matches best.
Pitch write_scanlines(std::span<const std::uint32_t> pixels, std::size_t width, bool opaque,
                      std::string& lines);

}  // namespace grasp
