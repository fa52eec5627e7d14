#pragma once

#include <deque>

#include "lecture/caption_groups.h"
#include "lecture/explaining/explainer.h"
#include "stepper/replayer.h"

namespace grasp {

/// How one surveyed run is shown.
struct RunPlan {
  std::shared_ptr<const Survey> survey;
  std::vector<CaptionGroup> groups;  ///< Empty unless the run is shown as a lecture.
  RunOptions options;
  FilmPosition position;
};

/// Replays a surveyed run as steps: a lecture's moves, or else the run's usual steps. A pause is a
/// step that changes nothing, and carries a note or the opening question.
class PlanPlayer final : public MachineSource {
 public:
  PlanPlayer(StartState start_state, std::shared_ptr<const RunPlan> run_plan, ReplayMode mode);

  const State& start() const override { return tracer_.start(); }
  std::size_t first() const override { return tracer_.first(); }
  std::optional<Step> next() override;
  const Ending& ending() const override { return *ending_; }
  RunReport take_report() override;
  Machine& machine() override { return tracer_.machine(); }
  bool is_planned() const override { return true; }

 private:
  void open();
  void open_explanation(bool is_replaced);
  void play(const CaptionGroup& group, bool is_last);
  Caption explain(const CaptionGroup& group, std::span<const Step> moves);
  bool explains() const { return run_plan_->options.steps.explains(); }
  void add(Step step, std::size_t note_step);
  void pause(const Caption& caption, Tempo tempo, NodeId lit, const Panel& panel);
  void close();

  StartState start_state_;
  std::shared_ptr<const RunPlan> run_plan_;
  const Survey& survey_ = *run_plan_->survey;
  Tracer tracer_;
  Explainer explainer_;
  std::size_t groups_played_ = 0;
  std::deque<Step> ready_;
  Step last_;  ///< The step that was queued last. At first, only the start state is filled in.
  std::size_t opening_steps_ = 0;
  std::optional<Ending> ending_;
};

}  // namespace grasp
