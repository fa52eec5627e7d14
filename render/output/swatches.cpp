#include "output/swatches.h"

#include <algorithm>
#include <map>
#include <set>

#include "figure/layers.h"
#include "figure/pixel.h"
#include "paint/raster.h"

namespace grasp {
namespace {

constexpr std::size_t kMostStills = 400;
constexpr std::size_t kMostSwatches = 20'000;
constexpr int kSampleSide = 64;

using Shares = std::map<std::uint32_t, double>;

bool has_drawings(const Film& film) {
  return std::ranges::any_of(film.timed_scenes(), [](const Film::TimedScene& timed) {
    return std::ranges::any_of(timed.scene->tracks,
                               [](const Track& track) { return track.run->has_drawings(); });
  });
}

/// Adds a figure's colours. A small rendering finds the mixed colours but may miss a small shape,
/// so each opaque shape's colour is added too.
void add_colours(const FigurePtr& figure, Shares& shares) {
  const std::array<Point, 4> corners = corners_of({kSampleSide, kSampleSide}, {});
  const Mark mark{
      .shape = Mark::Shape::Figure, .points = {corners.begin(), corners.end()}, .figure = figure};
  Shares own;
  for (const std::uint32_t pixel :
       rasterise(Picture{kSampleSide, kSampleSide, {255, 255, 255}, {mark}}).pixels)
    own[pixel] += 1.0 / (kSampleSide * kSampleSide);
  for (const Layer& layer : layers_of(*figure)) {
    if (layer.figure->shape && layer.figure->colour.alpha == 255)
      own[pixel_of(layer.figure->colour)] = 1;
  }
  for (const auto& [pixel, share] : own) shares[pixel] = std::max(shares[pixel], share);
}

}  // namespace

std::vector<Swatch> swatches_of(Film& film) {
  if (!has_drawings(film)) return {};
  Shares shares;
  std::set<FigurePtr> seen;
  const std::size_t stride = film.last_position() / kMostStills + 1;
  for (std::size_t state = film.last_position() % stride; state <= film.last_position();
       state += stride) {
    for (const Mark& mark : film.at_position(static_cast<double>(state)).marks) {
      if (mark.figure && seen.insert(mark.figure).second) add_colours(mark.figure, shares);
    }
  }
  std::vector<Swatch> swatches;
  for (const auto& [pixel, share] : shares) swatches.push_back({pixel, share});
  std::ranges::stable_sort(swatches, std::greater{}, &Swatch::share);
  swatches.resize(std::min(swatches.size(), kMostSwatches));
  return swatches;
}

}  // namespace grasp
