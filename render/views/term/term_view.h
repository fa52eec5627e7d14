#pragma once

#include "views/term/recap.h"
#include "views/term/transition.h"
#include "views/view.h"

namespace grasp {

/// The expression of a run, morphing from step to step.
class TermView final : public ElasticView {
 public:
  TermView(RunPtr run, const Look& look, const Switches& switches);

  /// Whether the last state shows the first term and the value together. That state is then laid
  /// out as a range of its own.
  bool has_recap() const { return has_recap_; }

  CostFunction cost_function(std::size_t state) const override;
  Usage lay_out(StateRange range, Size room) override;
  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double width) const override;

  /// The transition from a state to the next. The result is valid until the next call.
  const Transition& transition(std::size_t state) const;

 private:
  bool is_recap(std::size_t state) const { return has_recap_ && state == run_->size(); }
  Fitter fitter_for(const Term& term, std::size_t state) const;
  PreviousLayout previous_for(std::size_t state, const Typeset& last) const;
  Layout layout(std::size_t state) const;

  RunPtr run_;
  const Look& look_;
  bool highlights_;
  bool has_recap_;
  Fidelity fidelity_;
  std::vector<LayoutSpec> specs_;  ///< One for each state that is laid out.
  std::optional<Recap::Arranged> recap_;
  mutable std::unique_ptr<Transition> transition_;
};

}  // namespace grasp
