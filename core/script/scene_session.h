#pragma once

#include <unordered_set>

#include "program/session.h"
#include "runtime/tile_value.h"
#include "trace/tile_call.h"

namespace grasp {

/// A program that can make tiles of these kinds.
struct SceneProgram : Program {
  SceneProgram(Program program, std::vector<TileSignature> kinds);
  std::vector<TileSignature> tiles;
};

/// Runs a program from the top to find its scenes: the shown forms whose value is a tile.
class SceneSession {
 public:
  SceneSession(const SceneProgram& program, Warn warn)
      : tiles_(program.tiles), session_(program, std::move(warn), Session::Aim::Scenes) {}

  /// The next scene, or null. The pointer is valid until any more code runs. Throws SourceError if
  /// a scene cannot be evaluated.
  const TileValue* next_scene();
  Interpreter& interpreter() { return session_.interpreter(); }

 private:
  bool names_tile(const Code& code, bool leaf_only);
  bool leads_to_leaf(const Code& code, std::unordered_set<const Object*>& seen);

  std::vector<TileSignature> tiles_;
  Session session_;
};

/// Whether the program, or a file that it loads, names a tile that it has not defined itself. The
/// check runs no code, so most programs are never run in search of scenes.
bool may_have_scenes(const SceneProgram& program);

}  // namespace grasp
