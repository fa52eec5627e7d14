#pragma once

#include <vector>

#include "script/scene_session.h"

namespace grasp {

/// The tiles that the program's shown forms evaluate to, if any do. Throws SourceError.
std::vector<TileCall> read_scenes(const SceneProgram& program, const Warn& warn);

}  // namespace grasp
