#pragma once

#include <optional>

#include "encode/files/output_file.h"
#include "film/film.h"

// Vector outputs, written a step at a time.

namespace grasp {

/// A page for each state.
void write_pdf(Film& film, Typeface& typeface, OutputFile& file);
/// Every state in rows, or only the one at `position`.
void write_svg(Film& film, std::optional<double> position, OutputFile& file);

}  // namespace grasp
