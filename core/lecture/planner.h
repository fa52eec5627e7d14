#pragma once

#include "lecture/caption_groups.h"

namespace grasp {

/// What a lecture shows of its runs.
struct LecturePlan {
  /// For each run. One that there is no time for has none.
  std::vector<std::optional<std::vector<CaptionGroup>>> runs;
  double seconds = 0;   ///< A guess at its length.
  bool is_cut = false;  ///< More would be shown if there were time.
};

/// Which of the runs that end in an error are shown.
enum class Failures : std::uint8_t { All, AsTimeAllows };

/// Starts from the least that tells the runs, and grants one wish after another, the most pressing
/// first, for as long as the guess stays within `seconds`.
LecturePlan plan_lecture(std::span<const Survey> surveys, std::uint32_t repeats, double seconds,
                         Failures failures);

}  // namespace grasp
