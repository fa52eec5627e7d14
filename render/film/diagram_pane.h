#pragma once

#include <memory>
#include <vector>

#include "film/flights.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

/// A run's diagrams, which share one part of the frame and one size of text.
class DiagramPane {
 public:
  DiagramPane(std::vector<std::unique_ptr<DiagramView>> views, const Look& look)
      : views_(std::move(views)), look_(look) {}

  bool empty() const { return views_.empty(); }

  /// What each view offers at some states of a stretch.
  using SizeOptions = std::vector<std::vector<std::vector<DiagramSizeOption>>>;
  SizeOptions size_options(StateRange range) const;

  /// A way to share an area, and the mean loss of a state there.
  struct Fit {
    std::vector<Rect> rooms;
    double font = 0;
    double cost = HUGE_VAL;
  };
  /// With `any_size`, the text may be too small for the back row.
  Fit best_fit(const SizeOptions& size_options, const Rect& area, bool any_size = false) const;

  double cost_in(const SizeOptions& size_options, const Fit& fit) const;

  /// A stretch replaces what was settled from its start on. Gives the extent of the diagrams.
  Size lay_out(StateRange range, const Fit& fit);
  std::vector<PlacedView> placed_views(const Moment& moment) const;
  const std::vector<std::unique_ptr<DiagramView>>& views() const { return views_; }

 private:
  struct RangePlacement {
    std::size_t first;  ///< State.
    std::vector<Placement> placements;
  };
  const RangePlacement& placement_at(std::size_t state) const;

  std::vector<std::unique_ptr<DiagramView>> views_;
  const Look& look_;
  std::vector<RangePlacement> placements_;
};

}  // namespace grasp
