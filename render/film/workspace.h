#pragma once

#include <memory>
#include <span>

#include "film/flights.h"
#include "film/framing/planner.h"
#include "film/wing.h"

namespace grasp {

/// A run's term and the views that stand beside it, framed by one plan.
class Workspace final : public ViewHost {
 public:
  /// Where everything is during one take.
  struct Staging {
    Take take;
    Placement term;
    Placement panel;
    Placement cards;
    Sizes sizes;  ///< The most that each part takes.
  };

  /// Of the surroundings, it takes the panel and the cards. It draws the diagrams of `views`.
  Workspace(RunPtr run, Surroundings& surroundings, const Look& look, Switches switches,
            const Views& views);

  Size extent(Size limit) const override;
  void arrange(const Rect& room) override;
  std::vector<PlacedView> placed_views(const Moment& moment) const override;
  double term_scale() const override;
  void limit_term_scale(double scale) override;

  const std::vector<Staging>& stagings() const { return stagings_; }
  const Wing& wing() const { return wing_; }
  const TermView& term() const { return term_; }
  Placement placement(Placement Staging::*part, const Moment& moment) const;

 private:
  void frame(std::optional<double> term_font);
  void stage_all(const Plan& plan, const Rect& area);
  void stage(std::span<const Take> takes, const Floor& floor, const Rect& area);
  const Staging& staging_at(std::size_t state) const;
  std::vector<Size> card_sizes() const;

  const Look& look_;
  Switches switches_;
  Views views_;
  TermView term_;
  std::unique_ptr<ElasticView> panel_;
  std::vector<std::unique_ptr<RigidView>> cards_;
  Wing wing_;
  std::optional<Axis> wing_axis_;
  Size wing_extent_;
  std::optional<Floor> floor_;
  std::vector<Staging> stagings_;
};

}  // namespace grasp
