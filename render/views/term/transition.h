#pragma once

#include <optional>

#include "views/parts/highlight.h"
#include "views/term/framing.h"

namespace grasp {

/// One state of a run and the way to the next, planned once for all their frames. It says where
/// everything is at a moment, in ch.
class Transition {
 public:
  Transition(const Run& run, const Framing& framing, std::size_t index);
  Transition(const Transition&) = delete;
  Transition& operator=(const Transition&) = delete;

  std::size_t index() const { return index_; }
  LaidOut now() const { return {state_->term, layout_}; }
  LaidOut next() const { return step_ ? LaidOut{step_->after.term, next_} : now(); }

  std::vector<Pose> poses(const Moment& moment) const;
  /// What is lit: the last result, then the redex, then its result.
  Rect highlight(const Moment& moment) const;
  /// How strongly a piece is drawn as the edge of that.
  double edge_light(const Pose& pose, const Moment& moment) const;
  std::vector<Pill> pills(const Moment& moment) const;
  /// The uppermost of the pills that a piece rides on, or null.
  const Pill* pill_under(const Pose& pose, const std::vector<Pill>& pills) const;

 private:
  std::size_t index_;
  StatePtr state_;
  StepPtr step_;  ///< Null at the ending.
  Layout layout_;
  Layout next_;
  std::optional<Morph> morph_;
  NodeId lit_;     ///< The last step's result,
  NodeId target_;  ///< and the redex or what the ending points at.
  std::vector<Tint> arrived_;
};

}  // namespace grasp
