#include "scene/film.h"

#include "motion/easing.h"
#include "scene/stage.h"

namespace grasp {
namespace {

constexpr double kReferenceSide = 1080;
constexpr double kMargin = 72;
/// Seconds in which one scene fades out, and again in which the next fades in.
constexpr double kSceneFade = 0.2;

}  // namespace

Film::Film(const std::vector<RunPtr>& runs, const Style& style, Typeface& typeface, int width,
           int height)
    : width_(width),
      height_(height),
      painter_(typeface),
      look_{style.theme, painter_, std::min(width, height) / kReferenceSide, style.indent} {
  const double margin = look_.gap(kMargin);
  for (const RunPtr& run : runs) {
    TilePtr tile = std::make_unique<Stage>(run, look_);
    tile->arrange(Rect{0, 0, 1.0 * width, 1.0 * height}.grown(-margin, -margin));
    const Timeline timeline(tile->steps(), style.pace);
    const double start = duration();
    scenes_.push_back({std::move(tile), timeline, start});
  }
}

double Film::duration() const {
  return scenes_.empty() ? 0 : scenes_.back().start + scenes_.back().timeline.duration();
}

std::size_t Film::last_position() const {
  std::size_t states = 0;
  for (const Scene& scene : scenes_) states += scene.tile->steps() + 1;
  return states - 1;
}

Picture Film::at_time(double seconds) {
  const auto scene = std::ranges::upper_bound(scenes_, seconds, {}, &Scene::start) - 1;
  const double elapsed = seconds - scene->start;
  const double fade = std::min(kSceneFade, scene->timeline.duration() / 8);
  double intensity = scene == scenes_.begin() ? 1 : ramp(elapsed, 0, fade);
  if (&*scene != &scenes_.back()) intensity *= ramp(scene->timeline.duration() - elapsed, 0, fade);
  return picture(*scene, scene->timeline.at(elapsed), fade > 0 ? intensity : 1);
}

Picture Film::at_position(double position) {
  auto scene = scenes_.begin();
  for (; &*scene != &scenes_.back() && position >= scene->tile->steps() + 1.0; ++scene) {
    position -= scene->tile->steps() + 1.0;
  }
  return picture(*scene, moment_at(position, scene->tile->steps()), 1);
}

Picture Film::picture(const Scene& scene, const Moment& moment, double intensity) {
  const auto faded = painter_.with_intensity(intensity);
  scene.tile->draw(painter_, moment);
  return painter_.take(width_, height_, look_.theme.background);
}

}  // namespace grasp
