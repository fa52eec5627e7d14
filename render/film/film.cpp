#include "film/film.h"

#include <cmath>

#include "film/flights.h"
#include "style/easing.h"

namespace grasp {
namespace {

constexpr double kReferenceSide = 1080;
constexpr Size kMargin{72, 60};
constexpr Size kFittedMargin{36, 36};

/// Device units for each pixel of a 1080p frame. A small video is enlarged to fill a screen, but a
/// small web page is seen at its own size, so a page's unit has a lower limit.
double unit_of(Canvas canvas, const Style& style) {
  constexpr double kLeastOnPage = 0.42;
  constexpr double kShortestPageSide = 600;
  const double side = std::min(canvas.width, canvas.height);
  return std::max(side / kReferenceSide,
                  style.on_page ? std::min(kLeastOnPage, side / kShortestPageSide) : 0);
}

int even(double pixels) { return std::max(2 * static_cast<int>(std::ceil(pixels / 2 - 1e-6)), 16); }

/// Draws all the terms of a scene at one size, so that a viewer can compare them.
void share_scale(Tile& scene) {
  std::vector<double> scales;
  scene.each([&](const Tile& tile) {
    if (tile.term_scale() < HUGE_VAL) scales.push_back(tile.term_scale());
  });
  if (scales.size() > 1)
    scene.each([&](Tile& tile) { tile.limit_term_scale(std::ranges::min(scales)); });
}

/// The positions of a scene's stills. A state's still has the caption of the step that led to it,
/// but the first has that of the next step, and the last has the ending's. So a pause at the start
/// would be shown twice, and a pause at the end would not be shown at all, without the two
/// corrections here.
std::vector<double> stills_of(const std::vector<Track>& tracks, std::size_t steps) {
  const auto all_runs = [&](const auto& test) {
    return !tracks.empty() && std::ranges::all_of(tracks, test, &Track::run);
  };
  const auto last = static_cast<double>(steps);
  if (all_runs([](const RunPtr& run) { return run->is_handout(); })) return {last};
  const bool repeats_first = all_runs([](const RunPtr& run) { return run->opening_steps() > 1; });
  const bool hides_pause = all_runs([&](const RunPtr& run) {
    return run->size() == steps && steps > run->opening_steps() && run->step(steps - 1)->is_pause;
  });
  std::vector<double> positions;
  for (std::size_t state = repeats_first ? 1 : 0; state < steps; ++state)
    positions.push_back(static_cast<double>(state));
  if (hides_pause) positions.push_back(last - 0.5);
  positions.push_back(last);
  return positions;
}

}  // namespace

Film::Film(std::vector<Scene> scenes, const Style& style, const Timing& timing, Typeface& typeface,
           Canvas canvas)
    : scenes_(std::move(scenes)),
      canvas_(canvas),
      painter_(typeface),
      look_{style, painter_, unit_of(canvas, style)} {
  std::vector<TilePtr> tiles;
  for (const Scene& scene : scenes_) tiles.push_back(with_title_and_controls(scene, look_));
  arrange(tiles);
  schedule(std::move(tiles), timing);
}

void Film::arrange(const std::vector<TilePtr>& tiles) {
  const Size margin = canvas_.fit ? kFittedMargin : kMargin;
  const auto page = [&] {
    return Rect{0, 0, 1.0 * width(), 1.0 * height()}.grown(-look_.gap(margin.width),
                                                           -look_.gap(margin.height));
  };
  if (canvas_.fit) {
    Size content;
    for (const TilePtr& tile : tiles) content = larger(content, tile->extent(page().size()));
    canvas_.width = even(content.width + 2 * look_.gap(margin.width));
    canvas_.height = even(content.height + 2 * look_.gap(margin.height));
  }
  for (const TilePtr& tile : tiles) {
    // A tile that cannot use the whole page is centred on it.
    const Size size = tile->is_flexible() ? page().size() : tile->extent(page().size());
    tile->arrange(page().grown((size.width - page().width) / 2, (size.height - page().height) / 2));
    share_scale(*tile);
  }
}

void Film::schedule(std::vector<TilePtr> tiles, const Timing& timing) {
  std::vector<std::size_t> steps;
  for (const TilePtr& tile : tiles) steps.push_back(tile->steps());
  const std::vector<Timeline> timelines = timelines_of(scenes_, steps, timing);
  for (std::size_t i = 0; i < tiles.size(); ++i) {
    const Player player(timelines[i], timing.script);
    const double start = duration();
    timed_scenes_.push_back({&scenes_[i], std::move(tiles[i]), player, start});
  }
  if (!timing.duration || timing.script.empty() || duration() == 0) return;
  const double factor = *timing.duration / duration();
  for (TimedScene& timed : timed_scenes_) {
    timed.start *= factor;
    timed.player.stretch(factor);
  }
}

double Film::duration() const {
  return timed_scenes_.empty()
             ? 0
             : timed_scenes_.back().start + timed_scenes_.back().player.duration();
}

std::string Film::title() const {
  return look_.title.empty() ? scenes_.front().title() : look_.title;
}

std::size_t Film::last_position() const {
  std::size_t states = 0;
  for (const TimedScene& timed : timed_scenes_) states += timed.tile->steps() + 1;
  return states - 1;
}

std::vector<double> Film::stills() const {
  std::vector<double> positions;
  std::size_t first = 0;
  for (const TimedScene& timed : timed_scenes_) {
    for (const double position : stills_of(timed.scene->tracks, timed.tile->steps()))
      positions.push_back(static_cast<double>(first) + position);
    first += timed.tile->steps() + 1;
  }
  return positions;
}

Picture Film::at_time(double seconds) {
  const auto timed = std::ranges::upper_bound(timed_scenes_, seconds, {}, &TimedScene::start) - 1;
  const double elapsed = seconds - timed->start;
  const double fade = std::min(kSceneFade, timed->player.duration() / 8);
  double intensity = 1;
  if (fade > 0 && timed != timed_scenes_.begin()) intensity *= ramp(elapsed, 0, fade);
  if (fade > 0 && &*timed != &timed_scenes_.back())
    intensity *= ramp(timed->player.duration() - elapsed, 0, fade);
  return picture(*timed, timed->player.at(elapsed), intensity);
}

Picture Film::at_position(double position) {
  auto timed = timed_scenes_.begin();
  for (; &*timed != &timed_scenes_.back() && position >= timed->tile->steps() + 1.0; ++timed)
    position -= timed->tile->steps() + 1.0;
  return picture(*timed, moment_at(position, timed->tile->steps()), 1);
}

Picture Film::picture(const TimedScene& timed, const Moment& moment, double intensity) {
  const auto faded = painter_.with_intensity(intensity);
  timed.tile->draw(painter_, moment);
  draw_flights(painter_, moment, *timed.tile, look_);
  return painter_.take(width(), height(),
                       look_.transparent ? Colour{0, 0, 0, 0} : look_.theme.background);
}

}  // namespace grasp
