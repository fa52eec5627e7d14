#pragma once

#include <unordered_set>

#include "program/session.h"
#include "runtime/records.h"

namespace grasp {

/// A program taken from the top for its scenes: the shown forms whose value is a tile.
class SceneSession {
 public:
  SceneSession(const Program& program, Warn warn) : session_(program, std::move(warn), false) {}

  /// Good until anything else runs, or null. Throws SourceError if a scene cannot be evaluated.
  const Record* next_scene();
  Interpreter& interpreter() { return session_.interpreter(); }

 private:
  bool is_extension(const Code& code, bool leaf_only);
  bool leads_to_leaf(const Code& code, std::unordered_set<const Object*>& seen);

  Session session_;
};

/// A quick look, which spares nearly every program a run in search of scenes.
bool may_have_scenes(const Program& program);

}  // namespace grasp
