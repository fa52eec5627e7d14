#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "film/film.h"

namespace grasp {

/// A folder of stored key frames and steps, and how they are compared.
struct GoldenCheck {
  std::filesystem::path folder;
  /// The folder for a failure's images. If this is empty, they go into `folder`.
  std::filesystem::path report;
  /// The key frames that the user has named. If there are none, some are chosen from the film.
  std::vector<double> positions;
  bool takes_all = false;  ///< Every step is a key frame, halfway and done.
  int tolerance = 16;      ///< By how much, out of 255, a channel of a pixel may differ.
};

/// What a check has found.
struct GoldenReport {
  std::vector<std::string>
      faults;  ///< The first step that differs, and each key frame that is wrong.
  /// A note on how to renew the folder, if another version made it; or empty.
  std::string advice;
};

/// Compares a film and its `runs` with a golden folder. Writes the actual image and a difference
/// image for each frame that differs.
GoldenReport check_golden(Film& film, const std::vector<RunPtr>& runs, const GoldenCheck& check);
/// Stores the steps and the key frames, and removes the frames that are no longer among them.
void update_golden(Film& film, const std::vector<RunPtr>& runs, const GoldenCheck& check);

}  // namespace grasp
