#pragma once

#include "trace/run.h"
#include "views/store/store_diagram.h"
#include "views/tile.h"

namespace grasp {

/// A card with the variables that are assigned to, and the pairs that are mutated.
class StorePanel final : public Tile {
 public:
  StorePanel(RunPtr run, const Look& look);

  /// Whether there is ever anything in the store.
  bool is_needed() const { return largest_.height > 0; }
  Size extent(Size limit) const override;
  void draw(Painter& painter, const Moment& moment) const override;

  /// Where a box is on the device at a state, if it is there.
  std::optional<Rect> place_of(StoreDiagram::Key key, std::size_t state) const;
  double cell() const;

 private:
  RunPtr run_;
  const Look& look_;
  Size largest_;
};

}  // namespace grasp
