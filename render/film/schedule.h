#pragma once

#include <optional>

#include "film/scene.h"
#include "motion/player.h"
#include "trace/timing.h"

namespace grasp {

/// The pace of a film, and how it is played.
struct Timing {
  Pace pace;
  double speed = 1;
  /// The running time in seconds, if the pace is to be stretched to fill one.
  std::optional<double> duration;
  Script script;
  /// How long a line takes to say. Empty unless the film waits for a voice.
  SpeakingTime speaking;
};

/// A timeline for each scene. `steps` has the number of steps of each scene's tile.
std::vector<Timeline> timelines_of(const std::vector<Scene>& scenes,
                                   const std::vector<std::size_t>& steps, const Timing& timing);

}  // namespace grasp
