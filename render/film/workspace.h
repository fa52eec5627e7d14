#pragma once

#include <memory>
#include <span>

#include "film/diagram_pane.h"
#include "film/flights.h"
#include "film/framing/planner.h"

namespace grasp {

/// A run's term and the views that stand beside it, framed by one plan.
class Workspace final : public ViewHost {
 public:
  /// Where the term, the panel and the cards are during one span of the plan.
  struct SpanPlacement {
    FramingSpan span;
    Placement term;
    Placement panel;
    Placement cards;
    Sizes sizes;  ///< The most that each part takes.
  };

  /// Takes the panel and the cards out of `surroundings`. `views` says which diagrams to draw.
  Workspace(RunPtr run, Surroundings& surroundings, const Look& look, Switches switches,
            const Views& views);

  Size extent(Size limit) const override;
  void arrange(const Rect& room) override;
  std::vector<PlacedView> placed_views(const Moment& moment) const override;
  double term_scale() const override;
  void limit_term_scale(double scale) override;

  const std::vector<SpanPlacement>& placed_spans() const { return placed_spans_; }
  const DiagramPane& diagram_pane() const { return diagram_pane_; }
  const TermView& term() const { return term_; }
  Placement placement(Placement SpanPlacement::*part, const Moment& moment) const;

 private:
  void frame(std::optional<double> term_font);
  void place_all(const FramingPlan& plan, const Rect& area);
  void place_spans(std::span<const FramingSpan> spans, const FramingGeometry& geometry,
                   const Rect& area);
  const SpanPlacement& span_at(std::size_t state) const;
  std::vector<Size> card_sizes() const;

  const Look& look_;
  Switches switches_;
  Views views_;
  TermView term_;
  std::unique_ptr<ElasticView> panel_;
  std::vector<std::unique_ptr<RigidView>> cards_;
  DiagramPane diagram_pane_;
  std::optional<Axis> diagram_pane_axis_;
  Size diagram_pane_extent_;
  std::optional<FramingGeometry> geometry_;
  std::vector<SpanPlacement> placed_spans_;
};

}  // namespace grasp
