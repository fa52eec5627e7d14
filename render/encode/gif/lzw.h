#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace grasp {

/// Compresses one or more 8-bit indexes with GIF's variant of LZW.
std::string lzw_compress(std::span<const std::uint8_t> indexes);

}  // namespace grasp
