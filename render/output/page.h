#pragma once

#include <functional>
#include <string>

#include "film/film.h"

namespace grasp {

/// A web page that plays the film and needs nothing else. `on_frame` may throw to stop.
std::string page_of(Film& film, int fps, const Style& style, const std::function<void()>& on_frame);

std::string_view page_template();

}  // namespace grasp
