#pragma once

#include <span>

#include "eval/environment.h"
#include "trace/tile_call.h"

namespace grasp {

/// Defines a form or procedure for each kind of tile, and binds each tile keyword to itself.
void define_tiles(std::span<const TileSignature> tiles, Environment& library);

}  // namespace grasp
