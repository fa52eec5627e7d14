#pragma once

#include <string_view>

#include "encode/files/output_file.h"
#include "film/film.h"

namespace grasp {

/// A web page that plays the film and needs nothing else.
void write_page(Film& film, int fps, const Style& style, OutputFile& file);

std::string_view page_template();

}  // namespace grasp
