#include "views/diagram/diagram_view.h"

#include <algorithm>

namespace grasp {

double hiding_weight(const Run& run, std::size_t state) {
  if (run.is_handout()) return kHidingWeightInHandout;
  return state == run.size() && run.ending().outcome == Ending::Outcome::Value
             ? kHidingWeightWhenFinished
             : 1;
}

Cost cost_of_hiding(double share) {
  return share == 0 ? 0 : kCostOfHidingAny + kCostOfHidingAll * share;
}

Cost cost_of_hiding(std::size_t hidden, std::size_t all) {
  return cost_of_hiding(hidden == 0 ? 0 : static_cast<double>(hidden) / static_cast<double>(all));
}

Cost cost_of_shrinking(Size size, Size room) {
  return fits(size, room) ? 0 : kCostOfHalvingDiagram * (1 / fitting_scale(size, room) - 1);
}

std::vector<std::size_t> some_counts(std::size_t least, std::size_t most) {
  constexpr std::size_t kGrowth = 5;
  std::vector<std::size_t> counts;
  for (std::size_t count = least; count < most; count += 1 + count / kGrowth)
    counts.push_back(count);
  counts.push_back(std::max(least, most));
  return counts;
}

Size DiagramView::lay_out(StateRange range, Size room) {
  morph_.reset();
  plans_.erase(plans_.lower_bound(range.first), plans_.end());
  return (plans_[range.first] = plan(range, room))->size();
}

Diagram DiagramView::diagram(std::size_t state, Emphasis emphasis) const {
  return std::prev(plans_.upper_bound(state))->second->at(state, emphasis);
}

const DiagramMorph& DiagramView::morph(std::size_t state, bool moves) const {
  if (morph_ && morph_key_ == std::pair(state, moves)) return *morph_;
  const bool follows =
      morph_ && morph_key_ == (moves ? std::pair(state, false) : std::pair(state - 1, true));
  Diagram from =
      follows ? morph_->to() : diagram(state, moves ? Emphasis::NextStep : Emphasis::LastStep);
  morph_ =
      std::make_unique<DiagramMorph>(std::move(from), moves ? diagram(state + 1, Emphasis::LastStep)
                                                            : diagram(state, Emphasis::NextStep));
  morph_key_ = {state, moves};
  return *morph_;
}

void DiagramView::draw(Painter& painter, const Moment& moment) const {
  const bool moves = moment.motion > 0;
  morph(moment.state, moves).draw(painter, moves ? moment.motion : moment.shift, look_);
}

std::optional<Point> DiagramView::locate(const Anchor& anchor, std::size_t step, Side side,
                                         double /*width*/) const {
  const std::optional<Key> key = key_of(anchor, side);
  if (!key) return std::nullopt;
  const DiagramMorph& way = morph(step, true);
  // A value that comes from another cell does not come from the term as well.
  if (side == Side::After && way.travels(key->with(Key::Part::Value, key->index)))
    return std::nullopt;
  const Shape* shape = (side == Side::After ? way.to() : way.from()).shape(*key);
  return shape != nullptr ? std::optional(shape->rect.centre()) : std::nullopt;
}

}  // namespace grasp
