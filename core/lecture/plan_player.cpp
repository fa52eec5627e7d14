#include "lecture/plan_player.h"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "lecture/sentences.h"
#include "trace/captions.h"

namespace grasp {
namespace {

/// The settings for the steps that the tracer takes by itself. In a lecture, the tracer only has to
/// find the ending after the last group, since a complete run may end in reductions that make no
/// step.
TraceSettings tracer_settings(const RunPlan& plan, ReplayMode mode) {
  const Survey& survey = *plan.survey;
  TraceSettings settings = trace_settings(plan.options, mode, true);
  StepChoice& steps = settings.steps;
  if (survey.followed) steps.first = survey.skipped ? survey.skipped->number : 0;
  if ((survey.has_returned || survey.is_abandoned) && survey.end == Survey::End::AsAsked)
    steps.last = survey.last;
  if (!plan.options.lecture) return settings;
  steps.max_steps = survey.end == Survey::End::Complete ? 1 : 0;
  if (survey.end == Survey::End::Endless) steps.finish = false;
  return settings;
}

}  // namespace

PlanPlayer::PlanPlayer(StartState start_state, std::shared_ptr<const RunPlan> run_plan,
                       ReplayMode mode)
    : start_state_(std::move(start_state)),
      run_plan_(std::move(run_plan)),
      tracer_(*start_state_.interpreter, start_state_.code, start_state_.env,
              tracer_settings(*run_plan_, mode), survey_.skipped),
      last_{.number = tracer_.first(), .after = tracer_.start()} {
  open();
}

std::optional<Step> PlanPlayer::next() {
  const std::vector<CaptionGroup>& groups = run_plan_->groups;
  while (ready_.empty() && !ending_) {
    if (groups_played_ < groups.size()) {
      ++groups_played_;
      play(groups[groups_played_ - 1], groups_played_ == groups.size());
    } else if (std::optional<Step> step = tracer_.next()) {
      if (run_plan_->options.lecture) step->tempo = Tempo::Repeat;
      const std::size_t number = step->number;
      add(std::move(*step), number);
    } else {
      close();
    }
  }
  if (ready_.empty()) return std::nullopt;
  Step step = std::move(ready_.front());
  ready_.pop_front();
  return step;
}

RunReport PlanPlayer::take_report() {
  RunReport report = tracer_.take_report();
  report.unused_notes = survey_.unused_notes;
  report.definitions = survey_.definitions;
  report.opening_steps = opening_steps_;
  return report;
}

void PlanPlayer::open() {
  const NoteCaptions notes = run_plan_->position.is_first ? survey_.opening : NoteCaptions{};
  for (const Caption& caption : notes.captions) pause(caption, Tempo::Note, 0, {});
  if (!run_plan_->options.lecture) return;
  if (explains()) return open_explanation(notes.replace);
  if (!notes.replace)
    pause(question_of(survey_, start().term),
          notes.captions.empty() ? Tempo::Opening : Tempo::First, 0, {});
  opening_steps_ = ready_.size();
}

/// An explanation has no opening card, since the definition is beside the expression from the
/// start.
void PlanPlayer::open_explanation(bool is_replaced) {
  if (is_replaced) return;
  for (const OpeningLine& line : survey_.introduction)
    pause(as_explanation(line.caption), Tempo::Note, 0, {line.definition});
  const Panel first{
      survey_.definitions.empty() ? nullptr : std::make_shared<const Term>(survey_.definitions[0])};
  pause(as_explanation(question_of(survey_, start().term)),
        survey_.introduction.empty() ? Tempo::Opening : Tempo::First, 0, first);
}

/// Queues a group's moves. A fast-forward's caption describes all of its moves, so every move is
/// made before any is queued.
void PlanPlayer::play(const CaptionGroup& group, bool is_last) {
  assert(!group.ranges.empty());
  std::vector<Step> steps;
  std::vector<Quotations> moves;
  const bool was_unreadable =
      groups_played_ > 1 &&
      last_.number != run_plan_->groups[groups_played_ - 2].ranges.back().number;
  for (const ReductionRange& range : group.ranges) {
    Quotations quotations;
    std::optional<Step> step =
        tracer_.take(range, !is_last || &range != &group.ranges.back(), quotations);
    if (!step) continue;
    steps.push_back(std::move(*step));
    moves.push_back(std::move(quotations));
  }
  if (steps.empty()) return;
  // A move is dropped if its term is too large to show, and the planned caption may then be untrue.
  const bool is_as_planned =
      !was_unreadable && steps.size() == group.ranges.size() &&
      std::ranges::all_of(moves, [](const Quotations& move) { return move.main.size() > 0; });
  const Tally tally = tally_between(survey_.summaries, last_.number, steps.back().number);
  const bool keeps_topic =
      is_as_planned || (group.topic == CaptionGroup::Topic::MainCaption && !was_unreadable);
  Caption caption = explains() ? explain(group, steps) : Caption{};
  if (caption.empty())
    caption = caption_of_group(
        keeps_topic ? group : CaptionGroup{.topic = CaptionGroup::Topic::Steps}, tally, moves);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (!caption.empty()) steps[i].caption = caption;
    if (explains()) steps[i].caption = as_explanation(steps[i].caption);
    steps[i].tempo = group.tempo;
    steps[i].continues = i > 0;
    steps[i].may_mention_repeat =
        !explains() && (caption.empty() || is_plain_value(group, tally, moves[i]));
    add(std::move(steps[i]), group.note_step);
  }
}

/// Queues a step, after a pause for each note that the survey has for step number `noted`.
/// Returns the group's caption, after pausing for whatever must be said first.
Caption PlanPlayer::explain(const CaptionGroup& group, std::span<const Step> moves) {
  const Explanation explanation = explainer_.explain(group, moves);
  for (const Caption& caption : explanation.before)
    pause(as_explanation(caption), Tempo::Note, moves[0].redex, moves[0].panel);
  return explanation.caption;
}

void PlanPlayer::add(Step step, std::size_t note_step) {
  if (const auto found = survey_.notes.find(note_step); found != survey_.notes.end()) {
    const NoteCaptions& notes = found->second;
    assert(!notes.captions.empty());
    for (const Caption& caption :
         std::span(notes.captions).first(notes.captions.size() - (notes.replace ? 1 : 0)))
      pause(caption, Tempo::Note, step.redex, step.panel);
    if (notes.replace)
      std::tie(step.caption, step.tempo) = std::pair(notes.captions.back(), Tempo::Note);
  }
  last_ = step;
  ready_.push_back(std::move(step));
}

void PlanPlayer::pause(const Caption& caption, Tempo tempo, NodeId lit, const Panel& panel) {
  Step step{.redex = lit,
            .result = lit,
            .origins = Origins(last_.after.term.nodes.size()),
            .caption = caption,
            .panel = explains() ? panel : Panel{panel.definition},
            .number = last_.number,
            .tempo = tempo,
            .is_pause = true,
            .after = last_.after};
  std::iota(step.origins.begin(), step.origins.end(), 0);
  step.after.lifted.clear();
  ready_.push_back(std::move(step));
}

/// Makes the ending. The last closing caption goes on the ending itself, and each earlier one is a
/// pause.
void PlanPlayer::close() {
  Ending ending = tracer_.ending();
  const bool is_cut = ending.outcome == Ending::Outcome::Limit;
  if (run_plan_->options.lecture) {
    ending.caption = answer_of(survey_, ending, last_.after.term);
    if (explains() && ending.outcome == Ending::Outcome::Value)
      ending.caption = explained_answer(tracer_.ending(), start().term, last_.after.term);
    if (explains()) ending.caption = as_explanation(ending.caption);
    ending.tempo = Tempo::First;
    if (is_cut && survey_.end == Survey::End::Endless) ending.text = survey_.limit_message;
  } else if (is_cut && survey_.has_returned) {
    ending.caption = returned_caption(survey_);
  }
  const NoteCaptions notes = run_plan_->position.is_last ? survey_.closing : NoteCaptions{};
  for (const Caption& caption : notes.captions) {
    if (!notes.replace || &caption != &notes.captions.front())
      pause(ending_caption(ending, last_.after.term), ending.tempo, std::max(ending.error_node, 0),
            {});
    std::tie(ending.caption, ending.tempo) = std::pair(caption, Tempo::Note);
  }
  ending_ = std::move(ending);
}

}  // namespace grasp
