#pragma once

#include <memory>
#include <span>

#include "film/flights.h"
#include "film/framing/planner.h"

namespace grasp {

/// A run's term and the views that stand beside it, framed by one plan.
class Workspace final : public Tile {
 public:
  /// Where everything is during one take.
  struct Staging {
    Take take;
    Placement term;
    Placement panel;
    Placement cards;
    Sizes sizes;  ///< The most that each part takes.
  };

  /// Of the surroundings, it takes the panel and the cards.
  Workspace(RunPtr run, Surroundings& surroundings, const Look& look, Switches switches);

  Size extent(Size limit) const override;
  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return run_->size(); }
  void arrange(const Rect& room) override;
  void draw(Painter& painter, const Moment& moment) const override;
  double term_scale() const override;
  void limit_term_scale(double scale) override;

  const std::vector<Staging>& stagings() const { return stagings_; }
  const TermView& term() const { return term_; }
  Placement placement(Placement Staging::*part, const Moment& moment) const;

 private:
  void frame(std::optional<double> term_font);
  void stage(std::span<const Take> takes);
  const Staging& staging_at(std::size_t state) const;
  std::vector<Size> card_sizes() const;
  std::vector<PlacedView> placed_views(const Moment& moment) const;

  RunPtr run_;
  const Look& look_;
  Switches switches_;
  TermView term_;
  std::unique_ptr<ElasticView> panel_;
  std::vector<std::unique_ptr<RigidView>> cards_;
  std::optional<Floor> floor_;
  std::vector<Staging> stagings_;
};

}  // namespace grasp
