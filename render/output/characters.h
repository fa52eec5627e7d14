#pragma once

#include <vector>

#include "encode/files/output_file.h"
#include "film/scene.h"

namespace grasp {

/// Writes every state in box-drawing characters, with a blank line between.
void write_characters(const std::vector<Scene>& scenes, const Style& style, OutputFile& file);

}  // namespace grasp
