#pragma once

#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// A run's term alone. If every step fits the room at one large size, it is the paper's plain
/// picture, whose pixels users' golden frames rely on. Otherwise `framed` takes its place.
TilePtr make_bare_term(RunPtr run, TilePtr framed, const Look& look);

}  // namespace grasp
