#pragma once

#include <string_view>

#include "encode/files/output_file.h"
#include "film/film.h"

namespace grasp {

/// Writes a web page that plays the film and needs no other file.
void write_page(Film& film, int fps, const Style& style, OutputFile& file);

// The page's source files, which the build embeds: page.html, page.css and the folder script/.
std::string_view page_template();
std::string_view page_style();
std::string_view page_script();

}  // namespace grasp
