#pragma once

#include <optional>

#include "encode/files/output_file.h"
#include "film/film.h"

// Vector outputs, written a step at a time.

namespace grasp {

/// Writes a page for each of the film's stills.
void write_pdf(Film& film, Typeface& typeface, OutputFile& file);
/// Writes all the film's stills in rows, or only the picture at `position`.
void write_svg(Film& film, std::optional<double> position, OutputFile& file);

}  // namespace grasp
