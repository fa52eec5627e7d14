#pragma once

#include <span>

#include "eval/environment.h"
#include "trace/tile_call.h"

namespace grasp {

/// Defines a form or procedure that makes each kind of tile, and each of their keywords as itself.
void define_tiles(std::span<const TileSignature> tiles, Environment& library);

}  // namespace grasp
