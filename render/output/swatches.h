#pragma once

#include <vector>

#include "encode/frame_sink.h"
#include "film/film.h"

namespace grasp {

/// The colours of the images in a film, as they look on their white background.
std::vector<Swatch> swatches_of(Film& film);

}  // namespace grasp
