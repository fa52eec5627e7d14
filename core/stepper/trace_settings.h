#pragma once

#include <optional>

#include "trace/run.h"

namespace grasp {

/// What a Tracer records of one pass through a run.
struct TraceSettings {
  StepChoice steps;
  Views views;
  std::optional<BuiltinDrawings> drawings;  ///< If absent, even the program's own Drawings are off.
  bool keeps_dead_frames = false;
  bool as_written = false;  ///< Terms are the source with values noted, and nothing is substituted.
  bool is_surveyed = false;  ///< A survey has already counted the run's steps.
};

/// No mode changes which rules the machine fires, so every pass numbers the steps alike.
TraceSettings trace_settings(const RunOptions& options, ReplayMode mode = ReplayMode::Same,
                             bool is_surveyed = false);

}  // namespace grasp
