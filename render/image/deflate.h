#pragma once

#include <span>
#include <string>
#include <string_view>

#include "image/matches.h"

// Deflate (RFC 1951) in pieces that can be joined in any order. libdeflate cannot leave a stream
// open like this.

namespace grasp {

/// Compresses tokens into a whole number of bytes, and leaves the stream open for further pieces.
std::string deflate_piece(std::span<const DeflateToken> tokens);

/// An empty last block, which ends a stream of pieces.
constexpr std::string_view kDeflateEnd{"\x03\x00", 2};

}  // namespace grasp
