#include "film/schedule.h"

#include <algorithm>

namespace grasp {
namespace {

/// The pace for runs whose steps all take the same time. To fill `--duration` the steps are
/// stretched, while each ending keeps its time, up to a third of its scene's share.
Pace pace_of(const Timing& timing, const std::vector<std::size_t>& steps) {
  Pace pace = timing.pace;
  double stretch = 1 / timing.speed;
  pace.final_hold *= stretch;
  if (timing.duration && timing.script.empty()) {
    const auto scenes = static_cast<double>(steps.size());
    double stepping = 0;
    for (const std::size_t count : steps) stepping += Timeline(count, pace).start_of(count);
    pace.final_hold = stepping > 0 ? std::min(pace.final_hold, *timing.duration / scenes / 3)
                                   : *timing.duration / scenes;
    stretch = stepping > 0 ? (*timing.duration - pace.final_hold * scenes) / stepping : 1;
  }
  return {pace.morph * stretch, pace.hold * stretch, pace.final_hold};
}

std::vector<Timeline> timelines_by_tempo(const std::vector<Scene>& scenes, const Timing& timing,
                                         double stretch) {
  std::vector<Timeline> timelines;
  for (const Scene& scene : scenes) {
    const Times times = times_of(scene.filmed(), timing.pace, stretch, timing.speaking);
    const double final_hold =
        scene.tracks.empty() ? timing.pace.final_hold * stretch : times.final_hold;
    timelines.emplace_back(times.steps, Pace{.final_hold = final_hold}, true);
  }
  return timelines;
}

/// The factor on the pace that fills `--duration`. Notes and speech are not stretched, so the
/// length is not proportional to the factor, which is found by bisection.
double stretch_to_fill(const std::vector<Scene>& scenes, const Timing& timing) {
  constexpr int kHalvings = 32;
  double least = 0;
  double most = 1e5;
  for (int i = 0; i < kHalvings; ++i) {
    const double middle = (least + most) / 2;
    double length = 0;
    for (const Timeline& timeline : timelines_by_tempo(scenes, timing, middle))
      length += timeline.duration();
    (length > *timing.duration ? most : least) = middle;
  }
  return least;
}

}  // namespace

std::vector<Timeline> timelines_of(const std::vector<Scene>& scenes,
                                   const std::vector<std::size_t>& steps, const Timing& timing) {
  const std::vector<RunPtr> runs = runs_of(scenes);
  if (timing.speaking || std::ranges::any_of(runs, &Run::has_tempos)) {
    // A lecture has chosen what to show for its duration, and is not stretched.
    const bool fills =
        timing.duration && timing.script.empty() && std::ranges::none_of(runs, &Run::is_lecture);
    return timelines_by_tempo(scenes, timing,
                              fills ? stretch_to_fill(scenes, timing) : 1 / timing.speed);
  }
  const Pace pace = pace_of(timing, steps);
  std::vector<Timeline> timelines;
  for (const std::size_t count : steps) timelines.emplace_back(count, pace);
  return timelines;
}

}  // namespace grasp
