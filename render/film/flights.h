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
  /// For a moment of the run itself.
  virtual std::vector<PlacedView> placed_views(const Moment& moment) const = 0;

  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return run_->size(); }
  void draw(Painter& painter, const Moment& scene_moment) const override;

 protected:
  RunPtr run_;
};

/// Draws the values that are on their way from one view to another, in whichever tiles of a scene
/// those are.
void draw_flights(Painter& painter, const Moment& moment, Tile& scene, const Look& look);

}  // namespace grasp
