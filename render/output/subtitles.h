#pragma once

#include <string>
#include <vector>

#include "encode/frame_sink.h"
#include "film/film.h"

namespace grasp {

/// The captions as WebVTT, each for as long as it is on screen.
std::string subtitles_of(const Film& film);

/// One for each scene, unless there is only one.
std::vector<Chapter> chapters_of(const Film& film);

}  // namespace grasp
