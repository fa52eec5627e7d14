#include "lecture/lecturer.h"

#include <algorithm>
#include <numeric>

#include "lecture/sentences.h"
#include "trace/captions.h"

namespace grasp {
namespace {

/// What the tracer is left to do by itself. After a lecture's episodes that is only to find the
/// ending, which a complete run may reach by reductions that are no step.
Direction tracer_direction(Direction direction, const Survey& survey) {
  if (survey.followed) direction.first = survey.skipped ? survey.skipped->number : 0;
  if ((survey.has_returned || survey.is_abandoned) && survey.end == Survey::End::AsAsked)
    direction.last = survey.last;
  if (direction.lecture) direction.max_steps = survey.end == Survey::End::Complete ? 1 : 0;
  if (direction.lecture && survey.end == Survey::End::Endless) direction.finish = false;
  return direction;
}

}  // namespace

Lecturer::Lecturer(Outset outset, std::shared_ptr<const Itinerary> itinerary,
                   const Direction& direction)
    : outset_(std::move(outset)),
      itinerary_(std::move(itinerary)),
      direction_(direction),
      tracer_(*outset_.interpreter, outset_.code, outset_.env, tracer_direction(direction, survey_),
              survey_.skipped),
      last_{.number = tracer_.first(), .after = tracer_.start()} {
  open();
}

std::optional<Step> Lecturer::next() {
  const std::vector<Episode>& episodes = itinerary_->episodes;
  while (ready_.empty() && !ending_) {
    if (told_ < episodes.size()) {
      ++told_;
      tell(episodes[told_ - 1], told_ == episodes.size());
    } else if (std::optional<Step> step = tracer_.next()) {
      if (direction_.lecture) step->tempo = Tempo::Again;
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

Findings Lecturer::take_findings() {
  Findings findings = tracer_.take_findings();
  findings.idle_notes = survey_.idle_notes;
  findings.definitions = survey_.definitions;
  findings.opening_steps = opening_steps_;
  return findings;
}

void Lecturer::open() {
  const Remarks remarks = direction_.opens_film ? survey_.opening : Remarks{};
  for (const Caption& caption : remarks.captions) pause(caption, Tempo::Note, 0, {});
  if (!direction_.lecture) return;
  if (!remarks.replace)
    pause(question_of(survey_, start().term),
          remarks.captions.empty() ? Tempo::Opening : Tempo::First, 0, {});
  opening_steps_ = ready_.size();
}

/// A fast-forward's caption speaks of all its moves, so they are all made before any is given out.
void Lecturer::tell(const Episode& episode, bool is_last) {
  std::vector<Step> steps;
  std::vector<Quotations> moves;
  const bool was_adrift =
      told_ > 1 && last_.number != itinerary_->episodes[told_ - 2].strides.back().number;
  for (const Stride& stride : episode.strides) {
    Quotations quotations;
    std::optional<Step> step =
        tracer_.take(stride, !is_last || &stride != &episode.strides.back(), quotations);
    if (!step) continue;
    steps.push_back(std::move(*step));
    moves.push_back(std::move(quotations));
  }
  if (steps.empty()) return;
  // A term on the way may have been too large to show, and then the moves are not those planned.
  const bool is_as_planned =
      !was_adrift && steps.size() == episode.strides.size() &&
      std::ranges::all_of(moves, [](const Quotations& move) { return move.main.size() > 0; });
  const Tally tally = tally_between(survey_.stints, last_.number, steps.back().number);
  const bool keeps_story = is_as_planned || (episode.story == Episode::Story::Own && !was_adrift);
  const Caption caption = caption_of_episode(
      keeps_story ? episode : Episode{.story = Episode::Story::Steps}, tally, moves);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (!caption.empty()) steps[i].caption = caption;
    steps[i].tempo = episode.tempo;
    steps[i].continues = i > 0;
    steps[i].tells_repeat = caption.empty() || is_plain_value(episode, tally, moves[i]);
    add(std::move(steps[i]), episode.noted);
  }
}

void Lecturer::add(Step step, std::size_t noted) {
  if (const auto found = survey_.remarks.find(noted); found != survey_.remarks.end()) {
    const Remarks& remarks = found->second;
    for (const Caption& caption :
         std::span(remarks.captions).first(remarks.captions.size() - (remarks.replace ? 1 : 0)))
      pause(caption, Tempo::Note, step.redex, step.panel);
    if (remarks.replace)
      std::tie(step.caption, step.tempo) = std::pair(remarks.captions.back(), Tempo::Note);
  }
  last_ = step;
  ready_.push_back(std::move(step));
}

void Lecturer::pause(const Caption& caption, Tempo tempo, NodeId lit, const Panel& panel) {
  Step step{.redex = lit,
            .result = lit,
            .origins = Origins(last_.after.term.nodes.size()),
            .caption = caption,
            .panel = {panel.definition},
            .number = last_.number,
            .tempo = tempo,
            .is_pause = true,
            .after = last_.after};
  std::iota(step.origins.begin(), step.origins.end(), 0);
  step.after.lifted.clear();
  ready_.push_back(std::move(step));
}

/// The ending itself takes the last thing that is said.
void Lecturer::close() {
  Ending ending = tracer_.ending();
  const bool is_cut = ending.outcome == Ending::Outcome::Limit;
  if (direction_.lecture) {
    ending.caption = answer_of(survey_, ending, last_.after.term);
    ending.tempo = Tempo::First;
    if (is_cut && survey_.end == Survey::End::Endless) ending.text = survey_.obstacle;
  } else if (is_cut && survey_.has_returned) {
    ending.caption = returned_caption(survey_);
  }
  const Remarks remarks = direction_.closes_film ? survey_.closing : Remarks{};
  for (const Caption& caption : remarks.captions) {
    if (!remarks.replace || &caption != &remarks.captions.front())
      pause(ending_caption(ending, last_.after.term), ending.tempo, std::max(ending.guilty, 0), {});
    std::tie(ending.caption, ending.tempo) = std::pair(caption, Tempo::Note);
  }
  ending_ = std::move(ending);
}

}  // namespace grasp
