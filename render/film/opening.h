#pragma once

#include "style/look.h"
#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// A lecture's first picture: the definitions that the run will use, above its expression. After
/// the run's opening steps, the picture fades into `workspace`.
TilePtr make_opening(RunPtr run, TilePtr workspace, const Look& look);

}  // namespace grasp
