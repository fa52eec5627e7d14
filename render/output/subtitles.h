#pragma once

#include <string>
#include <vector>

#include "encode/frame_sink.h"
#include "film/film.h"

namespace grasp {

/// The state whose caption is on screen.
std::size_t captioned_state(const Moment& moment);

/// A caption, for as long as it is on screen.
struct Cue {
  long start;  ///< In milliseconds.
  long end;
  std::string text;
  const Scene* scene;
  std::size_t state;
};
std::vector<Cue> cues_of(const Film& film);

/// The cues as WebVTT.
std::string subtitles_of(const Film& film);

/// A chapter for each scene. A film of one scene has no chapters.
std::vector<Chapter> chapters_of(const Film& film);

}  // namespace grasp
