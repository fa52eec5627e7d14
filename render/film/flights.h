#pragma once

#include <vector>

#include "film/framing/geometry.h"
#include "views/view.h"

namespace grasp {

struct PlacedView {
  const View* view;
  Placement placement;
};

/// A tile that places views of one run.
class ViewHost : public Tile {
 public:
  explicit ViewHost(RunPtr run) : run_(std::move(run)) {}

  const Run& run() const { return *run_; }
  /// The views and their places. `moment` is one of the run itself, as `own_moment` gives.
  virtual std::vector<PlacedView> placed_views(const Moment& moment) const = 0;

  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return run_->size(); }
  void draw(Painter& painter, const Moment& scene_moment) const override;

 protected:
  RunPtr run_;
};

/// Draws the flights: values on their way from one view of a run to another. The two views may be
/// in different tiles of the scene.
void draw_flights(Painter& painter, const Moment& moment, Tile& scene, const Look& look);

}  // namespace grasp
