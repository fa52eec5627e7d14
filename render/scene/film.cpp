#include "scene/film.h"

#include <cmath>

#include "motion/easing.h"
#include "scene/stepper.h"

namespace grasp {
namespace {

constexpr double kReferenceSide = 1080;
constexpr Size kMargin{72, 60};
constexpr Size kFittedMargin{36, 36};
/// Seconds in which one scene fades out, and again in which the next fades in.
constexpr double kSceneFade = 0.2;

/// To fill a slot the steps stretch, while an ending keeps its time if the slot is long enough.
Pace pace_of(const Style& style, const std::vector<TilePtr>& tiles) {
  Pace pace = style.pace;
  double stretch = 1 / style.speed;
  pace.final_hold *= stretch;
  if (style.duration) {
    const auto scenes = static_cast<double>(tiles.size());
    double stepping = 0;
    for (const TilePtr& tile : tiles)
      stepping += Timeline(tile->steps(), pace).start_of(tile->steps());
    pace.final_hold = stepping > 0 ? std::min(pace.final_hold, *style.duration / scenes / 3)
                                   : *style.duration / scenes;
    stretch = stepping > 0 ? (*style.duration - pace.final_hold * scenes) / stepping : 1;
  }
  return {pace.morph * stretch, pace.hold * stretch, pace.final_hold};
}

int even(double pixels) { return std::max(2 * static_cast<int>(std::ceil(pixels / 2 - 1e-6)), 16); }

}  // namespace

Film::Film(const std::vector<RunPtr>& runs, const Style& style, Typeface& typeface, Canvas canvas)
    : canvas_(canvas),
      background_(style.transparent ? Colour{0, 0, 0, 0} : style.theme.background),
      painter_(typeface),
      look_{style.theme, painter_, std::min(canvas.width, canvas.height) / kReferenceSide,
            style.indent} {
  std::vector<TilePtr> tiles;
  for (const RunPtr& run : runs)
    tiles.push_back(make_stepper(run, look_, style.parts, style.title));
  arrange(tiles);
  const Pace pace = pace_of(style, tiles);
  for (TilePtr& tile : tiles) {
    const Timeline timeline(tile->steps(), pace);
    const double start = duration();
    scenes_.push_back({std::move(tile), timeline, start});
  }
}

void Film::arrange(const std::vector<TilePtr>& tiles) {
  const Size margin = canvas_.fit ? kFittedMargin : kMargin;
  const auto room = [&] {
    return Rect{0, 0, 1.0 * width(), 1.0 * height()}.grown(-look_.gap(margin.width),
                                                           -look_.gap(margin.height));
  };
  if (canvas_.fit) {
    Size content;
    for (const TilePtr& tile : tiles) content = larger(content, tile->extent(room().size()));
    canvas_.width = even(content.width + 2 * look_.gap(margin.width));
    canvas_.height = even(content.height + 2 * look_.gap(margin.height));
  }
  for (const TilePtr& tile : tiles) tile->arrange(room());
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
  return painter_.take(width(), height(), background_);
}

}  // namespace grasp
