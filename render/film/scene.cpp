#include "film/scene.h"

#include <algorithm>

#include "film/stepper.h"
#include "film/tile_row.h"
#include "film/tiles/registry.h"
#include "syntax/printer.h"
#include "trace/captions.h"

namespace grasp {
namespace {

constexpr double kSceneGap = 32;

template <typename Line>
std::string lines_of(const std::vector<Track>& tracks, Line line) {
  std::string text;
  for (const auto& [run, filmed, title] : tracks) {
    text += (text.empty() ? "" : "\n") + (title.empty() || tracks.size() == 1 ? "" : title + ": ") +
            line(*filmed);
  }
  return text;
}

TilePtr one_below_another(TilePtr upper, TilePtr lower, const Look& look) {
  auto column = std::make_unique<TileRow>(Axis::Below, look.gap(kSceneGap));
  column->add(std::move(upper));
  column->add(std::move(lower));
  return column;
}

}  // namespace

Track::Track(RunPtr recorded, std::string heading)
    : run(std::move(recorded)),
      filmed(run->views().environments ? run->as_written() : run),
      title(std::move(heading)) {}

std::size_t Scene::steps() const {
  std::size_t most = 0;
  for (const Track& track : tracks) most = std::max(most, track.run->size());
  return most;
}

std::vector<RunPtr> Scene::filmed() const {
  std::vector<RunPtr> runs;
  for (const Track& track : tracks) runs.push_back(track.filmed);
  return runs;
}

bool Scene::moves_from(std::size_t state) const {
  return std::ranges::any_of(tracks, [&](const Track& track) {
    return state < track.filmed->size() && !track.filmed->step(state)->is_pause;
  });
}

std::string Scene::title() const {
  std::string text;
  for (const auto& [run, filmed, title] : tracks)
    text += (text.empty() ? "" : " | ") + (title.empty() ? print_line(run->state(0)->term) : title);
  return text;
}

std::string Scene::captions(std::size_t state) const {
  return lines_of(tracks, [&](const Run& run) {
    return plain_text(caption_at(run, std::min(state, run.size())));
  });
}

std::string Scene::expressions(std::size_t state) const {
  return lines_of(tracks, [&](const Run& run) {
    return print_line(run.state(std::min(state, run.size()))->term);
  });
}

std::vector<Scene> written_scenes(const std::vector<TileCall>& calls, const FilmOptions& film) {
  std::size_t steppers = 0;
  for (const TileCall& call : calls) steppers += count_steppers(call);
  std::vector<Scene> scenes;
  std::size_t before = 0;
  for (const TileCall& call : calls) {
    Scene& scene = scenes.emplace_back();
    scene.build = prepare_tile(call, {film, share_runs(call), scene.tracks, before, steppers});
    before += scene.tracks.size();
  }
  return scenes;
}

std::vector<Scene> stepper_scenes(const std::vector<RunPtr>& runs) {
  std::vector<Scene> scenes;
  scenes.reserve(runs.size());
  for (const RunPtr& run : runs) {
    const Track track(run);
    const auto build = [filmed = track.filmed](const Look& look) {
      return make_stepper(filmed, look, look.switches, filmed->views(), "");
    };
    scenes.push_back({build, {track}});
  }
  return scenes;
}

std::vector<RunPtr> runs_of(const std::vector<Scene>& scenes) {
  std::vector<RunPtr> runs;
  for (const Scene& scene : scenes) {
    for (const Track& track : scene.tracks) runs.push_back(track.run);
  }
  return runs;
}

TilePtr with_title_and_controls(const Scene& scene, const Look& look) {
  TilePtr tile = scene.build(look);
  if (look.controls)
    tile = make_bordered(one_below_another(std::move(tile), make_controls(look), look), look);
  if (!look.title.empty())
    tile = one_below_another(make_title(look.title, look), std::move(tile), look);
  return tile;
}

}  // namespace grasp
