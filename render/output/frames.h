#pragma once

#include <functional>
#include <span>

#include "encode/frame_sink.h"
#include "film/film.h"

namespace grasp {

/// The number of frames that gives the film its running time, and at least one.
std::size_t frame_count(const Film& film, int fps);

/// The time of a frame. The last frame is at the very end, so that a film shows its ending however
/// briefly that is held.
double frame_time(const Film& film, int fps, std::size_t frame);

/// Draws every frame and hands it to each sink. Only what changed is drawn, on up to `jobs` threads
/// that work ahead of the encoders. `on_frame` is told how many are done, and may throw to stop.
void render_frames(Film& film, int fps, int jobs, std::span<FrameSink* const> sinks,
                   const std::function<void(std::size_t)>& on_frame);

}  // namespace grasp
