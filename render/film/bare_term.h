#pragma once

#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// A tile with only a run's term. If every state fits the room at one large size, the tile draws
/// the plain picture of the GRASP paper, whose pixels users' golden frames rely on. Otherwise the
/// tile `framed` is drawn instead.
TilePtr make_bare_term(RunPtr run, TilePtr framed, const Look& look);

}  // namespace grasp
