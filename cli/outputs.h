#pragma once

#include <vector>

#include "cli/console.h"
#include "cli/targets.h"
#include "output/narration.h"

namespace grasp {

/// Writes every target, and the depfile if it has any text. All files are opened before any is
/// drawn, and all are complete before any gets its final name. Returns false if golden frames
/// differ.
bool write_outputs(const std::vector<Target>& targets, const std::vector<Scene>& scenes,
                   const Options& options, const std::string& depfile,
                   std::shared_ptr<const Narration> narration);

}  // namespace grasp
