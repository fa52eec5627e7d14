#pragma once

#include <deque>

#include "stepper/tracer.h"
#include "trace/step_events.h"

namespace grasp {

/// Replaces the terms of an explained run by its variables, for a program with loops or state.
///
/// A state shows the variables as the *next* step finds them once it has entered its call or round,
/// since that step's caption speaks of them. The first state is still the expression, and the last
/// is its value.
class VariablesModel final : public MachineSource {
 public:
  explicit VariablesModel(std::unique_ptr<MachineSource> source) : source_(std::move(source)) {}

  const State& start() const override { return source_->start(); }
  std::size_t first() const override { return source_->first(); }
  std::optional<Step> next() override;
  const Ending& ending() const override { return ending_; }
  RunReport take_report() override;
  Machine& machine() override { return source_->machine(); }
  bool is_planned() const override { return true; }

 private:
  void read_ahead();
  void finish();
  void release(const TermWithObjects& shown, std::size_t count);
  void release_one(Step step, const TermWithObjects& shown);

  std::unique_ptr<MachineSource> source_;
  std::deque<Step> held_;  ///< A move and the pauses after it, whose term is not known yet.
  std::deque<Step> ready_;
  TermWithObjects shown_{source_->start().term};  ///< The term of the last step in `ready_`.
  bool has_moved_ = false;
  bool has_ended_ = false;
  bool ends_on_value_ = false;
  Ending ending_;
};

}  // namespace grasp
