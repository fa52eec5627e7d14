#pragma once

#include <memory>
#include <vector>

#include "film/flights.h"
#include "layout/cost.h"
#include "views/diagram/diagram_view.h"

namespace grasp {

/// A run's diagrams, which share one part of the frame and one size of text.
class DiagramPane {
 public:
  DiagramPane(std::vector<std::unique_ptr<DiagramView>> views, const Look& look)
      : views_(std::move(views)), look_(look) {}

  bool empty() const { return views_.empty(); }

  /// The size options of each view at a sample of states, indexed by view and then by state.
  using SizeOptions = std::vector<std::vector<std::vector<DiagramSizeOption>>>;
  SizeOptions size_options(StateRange range) const;

  /// A room for each view and a size of text, with the mean cost of a state.
  struct Fit {
    std::vector<Rect> rooms;
    double font = 0;
    Cost cost = HUGE_VAL;
  };
  /// The cheapest way to share `area`. With `any_size`, the text may be smaller than kLeastFont.
  Fit best_fit(const SizeOptions& size_options, const Rect& area, bool any_size = false) const;

  Cost cost_in(const SizeOptions& size_options, const Fit& fit) const;

  /// Lays the diagrams out for a range of states, and returns their extent. Any earlier layout that
  /// starts within or after the range is dropped.
  Size lay_out(StateRange range, const Fit& fit);
  std::vector<PlacedView> placed_views(const Moment& moment) const;
  const std::vector<std::unique_ptr<DiagramView>>& views() const { return views_; }

 private:
  struct RangePlacement {
    std::size_t first;  ///< The first state of the range.
    std::vector<Placement> placements;
  };
  const RangePlacement& placement_at(std::size_t state) const;

  std::vector<std::unique_ptr<DiagramView>> views_;
  const Look& look_;
  std::vector<RangePlacement> placements_;
};

}  // namespace grasp
