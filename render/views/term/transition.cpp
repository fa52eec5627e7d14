#include "views/term/transition.h"

#include <algorithm>

#include "trace/links.h"

namespace grasp {
namespace {

/// Evaluation goes from left to right, so all that comes after the lit node waits for it.
bool waits_for(const Term& term, NodeId node, NodeId lit) { return node >= term.end(lit); }
bool is_box_of(const Term& term, NodeId node, NodeId lit) { return node == term.unmarked(lit); }
bool holds_strictly(const Term& term, NodeId node, NodeId lit) {
  return node != lit && term.contains(node, lit);
}

}  // namespace

NodeId target_at(const Run& run, std::size_t state) {
  if (state < run.size()) return run.step(state)->redex;
  const Ending& ending = run.ending();
  if (ending.outcome == Ending::Outcome::Error) return ending.error_node;
  return ending.outcome == Ending::Outcome::Limit && state > 0 ? run.step(state - 1)->result : 0;
}

Transition::Transition(const Run& run, std::size_t index, Layout layout, Layout next)
    : index_(index),
      state_(run.state(index)),
      layout_(std::move(layout)),
      next_(std::move(next)),
      target_(target_at(run, index)),
      last_result_(target_) {
  if (index > 0) {
    const StepPtr last = run.step(index - 1);
    last_result_ = last->result;
    arrived_ = last->landed;
  }
  if (index == run.size()) return;
  step_ = run.step(index);
  morph_.emplace(now(), this->next(), correspondence_of(state_->term, *step_), step_->landed);
}

std::vector<PlacedItem> Transition::placed_items(const Moment& moment) const {
  return moment.motion > 0 ? morph_->at(moment.motion) : still(layout_);
}

Rect Transition::highlight(const Moment& moment) const {
  const Rect shifted = mix(highlight_outline(now(), last_result_),
                           highlight_outline(now(), target_), ease(moment.shift));
  return moment.motion > 0
             ? mix(shifted, highlight_outline(next(), step_->result), ease(moment.motion))
             : shifted;
}

double Transition::share(const PlacedItem& placed, const Moment& moment, Relation holds) const {
  const auto before = [&](NodeId lit) {
    return placed.before != kNoNode && holds(now().term, placed.before, lit) ? 1 : 0;
  };
  const double shifted = mix(before(last_result_), before(target_), ease(moment.shift));
  if (moment.motion == 0 || placed.after == kNoNode) return shifted;
  const double after = holds(next().term, placed.after, step_->result) ? 1 : 0;
  return placed.before == kNoNode ? after : mix(shifted, after, ease(moment.motion));
}

std::vector<LitItem> Transition::lit_items(const Moment& moment,
                                           const std::vector<Pill>& pills) const {
  std::vector<LitItem> all;
  for (PlacedItem placed : placed_items(moment)) {
    placed.quiet = share(placed, moment, waits_for);
    const double light = placed.item->is_box() ? share(placed, moment, is_box_of) : 0;
    const Pill* own = pill_under(placed, pills);
    const bool leaves_pill = std::ranges::any_of(pills, [&](const Pill& pill) {
      return pill.after != kNoNode && now().term.contains(pill.before, placed.before) &&
             (own == nullptr || own->before != pill.before);
    });
    all.push_back({placed, light, share(placed, moment, holds_strictly), own, leaves_pill});
  }
  return all;
}

std::vector<Pill> Transition::pills(const Moment& moment) const {
  std::vector<Pill> pills;
  add_pills(now(), arrived_, shift_phase::kOldTints.fall(moment.shift), pills);
  if (!step_) return pills;
  const double shifted = shift_phase::kNewTints.rise(moment.shift);
  std::vector<Tint> left = step_->tints;
  const auto flying = static_cast<std::ptrdiff_t>(pills.size());
  for (const auto& [node, colour] : moment.motion > 0 ? step_->landed : std::vector<Tint>{}) {
    const NodeId origin = step_->origins[node];
    if (next_.folded[node]) continue;
    const bool first =
        std::erase_if(left, [&](const Tint& tint) { return tint.node == origin; }) > 0;
    const Rect outline =
        mix(pill_outline(now(), origin), pill_outline(next(), node), ease(moment.motion))
            .moved(0, morph_->lift(node, moment.motion));
    const bool was_shown = first && !layout_.folded[origin];
    pills.push_back({outline, colour,
                     shifted * (was_shown ? 1 : morph_phase::kSplit.rise(moment.motion)), origin,
                     node});
  }
  // A pill that is earlier in the term is on top, as its text is.
  std::reverse(pills.begin() + flying, pills.end());
  // An argument that is not used, and the parameters that are replaced, fade where they stand.
  std::vector<Pill> fading;
  add_pills(now(), left, shifted * morph_phase::kUnusedTints.fall(moment.motion), fading);
  pills.insert(pills.begin(), fading.begin(), fading.end());
  return pills;
}

/// The uppermost of the pills that an item is on, or null.
const Pill* Transition::pill_under(const PlacedItem& placed, const std::vector<Pill>& pills) const {
  const auto found = std::find_if(pills.rbegin(), pills.rend(), [&](const Pill& pill) {
    return pill.after != kNoNode && placed.after != kNoNode
               ? next().term.contains(pill.after, placed.after)
               : now().term.contains(pill.before, placed.before);
  });
  return found == pills.rend() ? nullptr : &*found;
}

}  // namespace grasp
