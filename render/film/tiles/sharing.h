#pragma once

#include <map>
#include <memory>

#include "trace/run.h"
#include "trace/tile_call.h"

namespace grasp {

/// A Stepper's run, and which of its diagrams stand in tiles of their own.
struct SharedRun {
  Views tiled;
  RunPtr filmed;  ///< Null until the Stepper is prepared.
};

/// The run that each tile call of a scene belongs to.
using Sharing = std::map<const TileCall*, std::shared_ptr<SharedRun>>;

std::size_t count_steppers(const TileCall& scene);

/// A diagram belongs to the last Stepper before it, or else to the first after it. Throws
/// SourceError if there is none.
Sharing share_runs(const TileCall& scene);

}  // namespace grasp
