#include "views/term/transition.h"

#include <algorithm>

#include "style/phases.h"
#include "trace/links.h"

namespace grasp {
namespace {

Rect outline_of(LaidOut laid_out, NodeId node) {
  return highlight_outline(laid_out.layout.rects[node], laid_out.term[node]);
}

}  // namespace

Transition::Transition(const Run& run, const Framing& framing, std::size_t index)
    : index_(index),
      state_(run.state(index)),
      layout_(framing.layout(index)),
      lit_(framing.next_focus(index)),
      target_(lit_) {
  if (index > 0) {
    const StepPtr last = run.step(index - 1);
    lit_ = last->result;
    arrived_ = last->landed;
  }
  if (index == run.size()) return;
  step_ = run.step(index);
  next_ = framing.layout(index + 1);
  morph_.emplace(now(), next(), correspondence_of(state_->term, *step_));
}

std::vector<Pose> Transition::poses(const Moment& moment) const {
  return moment.motion > 0 ? morph_->at(moment.motion) : still(layout_);
}

Rect Transition::highlight(const Moment& moment) const {
  const Rect shifted = mix(outline_of(now(), lit_), outline_of(now(), target_), ease(moment.shift));
  return moment.motion > 0 ? mix(shifted, outline_of(next(), step_->result), ease(moment.motion))
                           : shifted;
}

double Transition::edge_light(const Pose& pose, const Moment& moment) const {
  const auto is = [](NodeId node, const Term& term, NodeId lit) {
    return node == term.unmarked(lit) ? 1.0 : 0.0;
  };
  const double before = mix(is(pose.before, now().term, lit_), is(pose.before, now().term, target_),
                            ease(moment.shift));
  if (moment.motion == 0 || pose.after == kNoNode) return before;
  const double after = is(pose.after, next().term, step_->result);
  return pose.before == kNoNode ? after : mix(before, after, ease(moment.motion));
}

std::vector<Pill> Transition::pills(const Moment& moment) const {
  std::vector<Pill> pills;
  add_pills(now(), arrived_, shift_phase::kOldTints.fall(moment.shift), pills);
  if (!step_) return pills;
  const double shifted = shift_phase::kNewTints.rise(moment.shift);
  std::vector<Tint> left = step_->tints;
  for (const auto& [node, colour] : moment.motion > 0 ? step_->landed : std::vector<Tint>{}) {
    const NodeId origin = step_->origins[node];
    if (next_.folded[node]) continue;
    const bool first =
        std::erase_if(left, [&](const Tint& tint) { return tint.node == origin; }) > 0;
    const Rect outline =
        mix(pill_outline(layout_.rects[origin], now().term[origin]),
            pill_outline(next_.rects[node], next().term[node]), ease(moment.motion))
            .moved(0, morph_->lift(node, moment.motion));
    const bool was_shown = first && !layout_.folded[origin];
    pills.push_back({outline, colour,
                     shifted * (was_shown ? 1 : morph_phase::kSplit.rise(moment.motion)), kNoNode,
                     node});
  }
  // An argument that is not used, and the parameters that are replaced, fade where they stand.
  std::vector<Pill> fading;
  add_pills(now(), left, shifted * morph_phase::kUnusedTints.fall(moment.motion), fading);
  pills.insert(pills.begin(), fading.begin(), fading.end());
  return pills;
}

const Pill* Transition::pill_under(const Pose& pose, const std::vector<Pill>& pills) const {
  const auto found = std::find_if(pills.rbegin(), pills.rend(), [&](const Pill& pill) {
    return pill.after != kNoNode ? next().term.contains(pill.after, pose.after)
                                 : now().term.contains(pill.before, pose.before);
  });
  return found == pills.rend() ? nullptr : &*found;
}

}  // namespace grasp
