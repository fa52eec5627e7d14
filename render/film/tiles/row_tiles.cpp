#include <algorithm>

#include "film/tile_row.h"
#include "film/tiles/registry.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame. The wide gap sets steppers apart.
constexpr double kWideGap = 72;
constexpr double kNarrowGap = 24;
/// In characters.
constexpr double kColumnGap = 4;

double gap_between(const std::vector<TilePtr>& tiles, Axis way, const Look& look) {
  if (look.is_grid())
    return way == Axis::Below || std::ranges::all_of(tiles, &Tile::has_outline) ? 0 : kColumnGap;
  return look.gap(std::ranges::count_if(tiles, &Tile::is_flexible) > (way == Axis::Beside ? 0 : 1)
                      ? kWideGap
                      : kNarrowGap);
}

template <Axis Way>
Builder prepare_row(const Arguments& arguments) {
  std::vector<Builder> parts;
  for (const TileArgument* part : arguments.positional(1, SIZE_MAX))
    parts.push_back(arguments.tile(*part));
  return [parts](const Look& look) -> TilePtr {
    std::vector<TilePtr> tiles;
    tiles.reserve(parts.size());
    for (const Builder& build : parts) tiles.push_back(build(look));
    auto row = std::make_unique<TileRow>(Way, gap_between(tiles, Way, look));
    for (TilePtr& tile : tiles) row->add(std::move(tile));
    return row;
  };
}

}  // namespace

TileKind below_tile() {
  return {{.name = "below", .usage = "(below tile ...)", .combines = true},
          prepare_row<Axis::Below>};
}

TileKind beside_tile() {
  return {{.name = "beside", .usage = "(beside tile ...)", .combines = true},
          prepare_row<Axis::Beside>};
}

}  // namespace grasp
