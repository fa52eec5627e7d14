#include "stepper/trace_settings.h"

namespace grasp {

TraceSettings trace_settings(const RunOptions& options, ReplayMode mode, bool is_surveyed) {
  if (mode == ReplayMode::ValueOnly) {
    return {.steps = {.max_steps = 0,
                      .step_into = options.steps.step_into,
                      .only_calls = options.steps.only_calls,
                      .finish = true,
                      .focus = options.steps.focus},
            .is_surveyed = is_surveyed};
  }
  const PictureChoice& pictures = options.pictures;
  TraceSettings settings{
      .steps = options.steps,
      .views = pictures.views,
      .drawings = pictures.draws_values ? std::optional(pictures.draw) : std::nullopt,
      .keeps_dead_frames = pictures.handout || mode == ReplayMode::AllFrames,
      .as_written = mode == ReplayMode::AsWritten,
      .is_surveyed = is_surveyed};
  settings.views.environments |= mode != ReplayMode::Same;
  return settings;
}

}  // namespace grasp
