#pragma once

#include "film/scene.h"
#include "film/tiles/sharing.h"
#include "trace/tile_call.h"

namespace grasp {

/// What the tiles of a scene have in common while they are prepared.
struct SceneContext {
  const FilmOptions& film;
  Sharing sharing;
  std::vector<Track>& tracks;       ///< A tile that has a run adds a track for the run.
  std::size_t steppers_before = 0;  ///< The number of Steppers in earlier scenes.
  std::size_t steppers = 1;         ///< The number of Steppers in the whole film.
};

/// The arguments of one call, sorted into positional and keyword arguments. Every getter throws a
/// SourceError at an argument of the wrong kind.
class Arguments {
 public:
  Arguments(const TileCall& call, const TileSignature& kind, const SceneContext& scene);

  /// The positional arguments. Throws unless there are from `least` to `most` of them.
  const std::vector<const TileArgument*>& positional(std::size_t least, std::size_t most) const;
  /// Null if the keyword is not given.
  const TileArgument* option(std::string_view keyword) const;

  Builder tile(const TileArgument& argument) const;
  std::string word(const TileArgument& argument) const;
  std::vector<std::string> words(const TileArgument& argument) const;
  bool truth(const TileArgument& argument) const;
  [[noreturn]] void reject(const TileArgument& argument, std::string_view expected) const;

  const SceneContext& scene;
  const std::shared_ptr<SharedRun>& shared() const { return scene.sharing.at(&call_); }

 private:
  const TileCall& call_;
  const TileSignature& kind_;
  std::vector<const TileArgument*> positional_;
  std::vector<std::pair<std::string, const TileArgument*>> options_;
};

/// A kind of tile: how a program writes it, and what makes it.
struct TileKind {
  TileSignature signature;
  Builder (*prepare)(const Arguments& arguments);
};

/// The signature of each kind of tile, from which a program's tile forms are defined.
std::vector<TileSignature> tile_signatures();
/// Checks a call, and does the work that is the same for every output.
Builder prepare_tile(const TileCall& call, const SceneContext& scene);

// Tiles that the built-in layouts use too.
TilePtr make_bordered(TilePtr inner, const Look& look);
TilePtr make_controls(const Look& look);
TilePtr make_boxes(Term term, const Look& look);

}  // namespace grasp
