#include "film/tile_row.h"

#include <algorithm>

namespace grasp {
namespace {

/// Rigid tiles leave at least this share of the room to flexible ones.
constexpr double kFlexibleShare = 0.3;

}  // namespace

std::vector<Size> TileRow::shares(Size limit, bool fill) const {
  Size room = along(axis_, limit);
  room.width = std::max(room.width - gap_ * (static_cast<double>(tiles_.size()) - 1), 1.0);
  const auto flexible = static_cast<double>(std::ranges::count_if(tiles_, &Tile::is_flexible));
  const double allowed = room.width * (flexible > 0 ? 1 - kFlexibleShare : 1);
  std::vector<Size> sizes(tiles_.size());
  double used = 0;
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    if (tiles_[i]->is_flexible()) continue;
    sizes[i] = along(axis_, tiles_[i]->extent(along(axis_, room)));
    used += sizes[i].width;
  }
  const double squeeze = used > allowed ? allowed / used : 1;
  const Size share{(room.width - used * squeeze) / std::max(flexible, 1.0), room.height};
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    if (tiles_[i]->is_flexible()) {
      sizes[i] = fill ? share : along(axis_, tiles_[i]->extent(along(axis_, share)));
    } else {
      sizes[i].width *= squeeze;
    }
  }
  return sizes;
}

Size TileRow::extent(Size limit) const {
  Size total{tiles_.empty() ? 0 : -gap_, 0};
  for (const Size size : shares(limit, false)) {
    total = {total.width + gap_ + size.width, std::max(total.height, size.height)};
  }
  return along(axis_, total);
}

bool TileRow::is_flexible() const { return std::ranges::any_of(tiles_, &Tile::is_flexible); }

void TileRow::arrange(const Rect& room) {
  Tile::arrange(room);
  const std::vector<Size> sizes = shares(room.size(), true);
  double offset = 0;
  for (std::size_t i = 0; i < tiles_.size(); ++i) {
    const Size start = along(axis_, {offset, 0});
    const Size size = along(axis_, {sizes[i].width, along(axis_, room.size()).height});
    tiles_[i]->arrange({room.x + start.width, room.y + start.height, size.width, size.height});
    offset += sizes[i].width + gap_;
  }
}

std::size_t TileRow::steps() const {
  std::size_t most = 0;
  for (const TilePtr& tile : tiles_) most = std::max(most, tile->steps());
  return most;
}

void TileRow::draw(Painter& painter, const Moment& moment) const {
  for (const TilePtr& tile : tiles_) tile->draw(painter, moment);
}

void TileRow::each(const std::function<void(Tile&)>& visit) {
  visit(*this);
  for (const TilePtr& tile : tiles_) tile->each(visit);
}

}  // namespace grasp
