#pragma once

#include <functional>
#include <string>
#include <vector>

#include "trace/run.h"
#include "trace/tile_call.h"
#include "views/tile.h"

namespace grasp {

/// Makes a tile for a medium and a size. A scene is run once, and built for each output.
using Builder = std::function<TilePtr(const Look& look)>;

/// A run in a scene.
struct Track {
  explicit Track(RunPtr recorded, std::string heading = "");

  RunPtr run;
  RunPtr filmed;  ///< The same, unless the film has the environment model.
  std::string title;
};

/// What is on screen from one cut to the next.
struct Scene {
  Builder build;
  std::vector<Track> tracks;  ///< They play in step.

  std::size_t steps() const;
  std::vector<RunPtr> filmed() const;
  /// False if all its tracks pause there, or have ended.
  bool moves_from(std::size_t state) const;
  /// For a chapter's name.
  std::string title() const;
  /// What each track says or shows at a state, a line each.
  std::string captions(std::size_t state) const;
  std::string expressions(std::size_t state) const;
};

/// A scene for each tile that a program has asked for. Throws SourceError.
std::vector<Scene> written_scenes(const std::vector<TileCall>& calls, const Direction& direction);
/// A scene of one stepper for each run.
std::vector<Scene> stepper_scenes(const std::vector<RunPtr>& runs);

std::vector<RunPtr> runs_of(const std::vector<Scene>& scenes);

/// The scene's tile under the look's title, and over the Player's buttons if it has those.
TilePtr with_title_and_controls(const Scene& scene, const Look& look);

}  // namespace grasp
