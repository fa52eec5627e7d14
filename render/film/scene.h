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
  /// The run that is drawn: `run` itself, or its steps with the code as written if the film shows
  /// the environment model.
  RunPtr filmed;
  std::string title;
};

/// The tiles that are on screen together, and the runs that they show. A film is a list of scenes.
struct Scene {
  Builder build;
  std::vector<Track> tracks;  ///< The runs, which take their steps together.

  std::size_t steps() const;
  std::vector<RunPtr> filmed() const;
  /// Whether any track takes a real step from this state, and is not pausing or at its end.
  bool moves_from(std::size_t state) const;
  /// The name of the scene's chapter.
  std::string title() const;
  /// The caption, or the expression, of each track at a state, with a line for each track.
  std::string captions(std::size_t state) const;
  std::string expressions(std::size_t state) const;
};

/// A scene for each tile that a program has asked for. Throws SourceError.
std::vector<Scene> written_scenes(const std::vector<TileCall>& calls, const FilmOptions& film);
/// A scene of one stepper for each run.
std::vector<Scene> stepper_scenes(const std::vector<RunPtr>& runs);

std::vector<RunPtr> runs_of(const std::vector<Scene>& scenes);

/// Builds the scene's tile, with the look's title above it and the Player's buttons below it, if
/// the look has them.
TilePtr with_title_and_controls(const Scene& scene, const Look& look);

}  // namespace grasp
