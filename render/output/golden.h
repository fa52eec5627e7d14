#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "film/film.h"

namespace grasp {

/// A folder of stored key frames, and how they are compared.
struct GoldenCheck {
  std::filesystem::path folder;
  std::filesystem::path report;   ///< Where a failure's images go; the folder itself if empty.
  std::vector<double> positions;  ///< Chosen from the film if empty.
  int tolerance = 16;             ///< By how much of 255 a channel of a pixel may differ.
};

/// One line for each key frame that is missing, left over or different. Writes the actual image and
/// a difference image for each that differs.
std::vector<std::string> check_golden(Film& film, const GoldenCheck& check);
/// Stores the key frames, and removes those that are no longer among them.
void update_golden(Film& film, const GoldenCheck& check);

}  // namespace grasp
