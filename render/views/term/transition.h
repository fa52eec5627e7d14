#pragma once

#include <optional>

#include "motion/timeline.h"
#include "trace/run.h"
#include "views/parts/lit_term.h"

namespace grasp {

/// The node that is lit before a state's step, or at the ending.
NodeId target_at(const Run& run, std::size_t state);

/// One state of a run and its step to the next, planned once for all their frames. A Transition
/// says where everything is at a moment, in ch.
class Transition {
 public:
  /// `next` is the layout of the state after, if there is one.
  Transition(const Run& run, std::size_t index, Layout layout, Layout next);
  Transition(const Transition&) = delete;
  Transition& operator=(const Transition&) = delete;

  std::size_t index() const { return index_; }
  LaidOut now() const { return {state_->term, layout_}; }
  LaidOut next() const { return step_ ? LaidOut{step_->after.term, next_} : now(); }

  std::vector<PlacedItem> placed_items(const Moment& moment) const;
  /// The outline of the highlight, which moves from the last result to the redex, and on to the new
  /// result.
  Rect highlight(const Moment& moment) const;
  std::vector<Pill> pills(const Moment& moment) const;
  /// The placed items, with what the highlight and the pills do to them. The result points into
  /// `pills`.
  std::vector<LitItem> lit_items(const Moment& moment, const std::vector<Pill>& pills) const;

 private:
  using Relation = bool (*)(const Term& term, NodeId node, NodeId lit);

  /// From 0 to 1, how far `holds` is true of an item and the lit node, as the highlight moves on.
  double share(const PlacedItem& placed, const Moment& moment, Relation holds) const;
  const Pill* pill_under(const PlacedItem& placed, const std::vector<Pill>& pills) const;

  std::size_t index_;
  StatePtr state_;
  StepPtr step_;  ///< Null at the ending.
  Layout layout_;
  Layout next_;
  std::optional<Morph> morph_;
  NodeId target_;
  NodeId last_result_;
  std::vector<Tint> arrived_;
};

}  // namespace grasp
