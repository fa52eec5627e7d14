#pragma once

#include <vector>

#include "views/tile.h"

namespace grasp {

enum class Axis : std::uint8_t { Below, Beside };

/// Swaps a size's sides if the axis is vertical, so that `width` is the length along the axis.
/// Applying the function again swaps them back.
inline Size along(Axis axis, Size size) {
  return axis == Axis::Beside ? size : Size{size.height, size.width};
}

/// Tiles in a column or a row. Rigid ones get their extent, and flexible ones share the rest.
class TileRow : public Tile {
 public:
  TileRow(Axis axis, double gap) : axis_(axis), gap_(gap) {}

  template <typename T>
  T* add(std::unique_ptr<T> tile) {
    T* added = tile.get();
    tiles_.push_back(std::move(tile));
    return added;
  }

  Size extent(Size limit) const override;
  bool is_flexible() const override;
  void arrange(const Rect& room) override;
  std::size_t steps() const override;
  void draw(Painter& painter, const Moment& moment) const override;
  void each(const std::function<void(Tile&)>& visit) override;

 private:
  /// The size of each tile, with its length along the axis as its width. With `fill`, flexible
  /// tiles take all that is left.
  std::vector<Size> shares(Size limit, bool fill) const;

  Axis axis_;
  double gap_;
  std::vector<TilePtr> tiles_;
};

}  // namespace grasp
