#include "views/term/term_view.h"

#include <algorithm>
#include <cassert>
#include <deque>

namespace grasp {
namespace {

/// A fold stays for as long as its tier is needed within this many states, so that it does not
/// blink.
constexpr std::size_t kLookAhead = 6;
/// The last step's result is kept in view only if it is within this many lists of the redex. After
/// a jump, the result may be too far away to be shown with the redex.
constexpr int kFurthestResult = 12;

bool is_near(const Term& term, NodeId result, NodeId target) {
  const auto climb = [&](NodeId from, NodeId to) {
    int lists = 0;
    for (; !term.contains(from, to); from = term[from].parent) ++lists;
    return lists;
  };
  return climb(result, target) + climb(target, result) <= kFurthestResult;
}

}  // namespace

TermView::TermView(RunPtr run, const Look& look, const Switches& switches)
    : run_(std::move(run)),
      look_(look),
      highlights_(switches.is_on(kHighlight.name)),
      has_recap_(switches.by_default && run_->size() > 0 &&
                 run_->ending().outcome == Ending::Outcome::Value),
      fidelity_(fidelity_for(look.indent, Fidelity::Substituted)) {}

Fitter TermView::fitter_for(const Term& term, std::size_t state) const {
  const NodeId target = target_at(*run_, state);
  const bool is_last = state == run_->size();
  const bool at_limit = is_last && state > 0 && run_->ending().outcome == Ending::Outcome::Limit;
  Focus focus = at_limit ? Focus{.reached = {target}} : focus_on_redex(term, target);
  if (state > 0) {
    const NodeId result = run_->step(state - 1)->result;
    const bool is_value = !term[result].is_compound() || term[term.unmarked(result)].is_value;
    if (is_near(term, result, target)) (is_value ? focus.whole : focus.reached).push_back(result);
  }
  return {term, focus, look_.measurer, {fidelity_, !is_last}};
}

ElasticView::CostFunction TermView::cost_function(std::size_t state) const {
  const StatePtr shown = run_->state(state);
  if (!is_recap(state))
    return [size_options = fitter_for(shown->term, state).size_options()](Size room) {
      return cost_in(size_options, room);
    };
  const StatePtr start = run_->state(0);
  return [start, shown, recap = Recap(start->term, shown->term, look_, fidelity_)](Size room) {
    return recap.cost_in(room);
  };
}

/// A list keeps the breaks of its origin, and a node is folded if its origin was.
PreviousLayout TermView::previous_for(std::size_t state, const Typeset& last) const {
  const StepPtr step = run_->step(state - 1);
  const Term& term = step->after.term;
  PreviousLayout previous{.folded = std::vector<bool>(term.nodes.size()),
                          .shrunk = std::vector<bool>(term.nodes.size()),
                          .dropped_comments = last.dropped_comments};
  for (NodeId node = 0; node < term.size(); ++node) {
    const NodeId origin = step->origins[node];
    if (origin == kNoNode) continue;
    previous.folded[node] = last.layout.folded[origin];
    previous.shrunk[node] = last.layout.shrunk[origin];
    if (term[node].kind != Kind::List) continue;
    const Breaks* known = breaks_of(last.breaks, origin);
    const bool is_rebuilt = node == step->result && origin == step->redex && term[node].is_value;
    if (known != nullptr && !is_rebuilt) previous.breaks.emplace_back(node, *known);
  }
  return previous;
}

Usage TermView::lay_out(StateRange range, Size room) {
  transition_.reset();
  assert(range.first <= specs_.size() && "ranges are laid out in order");
  specs_.resize(range.first);
  if (is_recap(range.first)) {
    recap_ =
        Recap(run_->state(0)->term, run_->state(range.first)->term, look_, fidelity_).arrange(room);
    return {recap_->size, recap_->size};
  }
  UsageMeter meter;
  std::optional<Typeset> last;
  if (range.first > 0)
    last = typeset(run_->state(range.first - 1)->term, specs_.back(), look_.measurer);
  struct Upcoming {
    StatePtr state;
    Fitter fitter;
    SizeOption size_option;
  };
  std::deque<Upcoming> ahead;  // This state and the next few.
  for (std::size_t state = range.first; state < range.end; ++state) {
    for (std::size_t next = state + ahead.size(); next < std::min(state + kLookAhead, range.end);
         ++next) {
      const StatePtr coming = run_->state(next);
      Upcoming& upcoming = ahead.emplace_back(Upcoming{coming, fitter_for(coming->term, next)});
      upcoming.size_option = upcoming.fitter.best_size_option(room);
    }
    PreviousLayout previous = last ? previous_for(state, *last) : PreviousLayout{};
    if (last) {
      for (const Upcoming& upcoming : ahead)
        previous.keeps = std::max(previous.keeps, upcoming.size_option.tier);
    }
    const Upcoming& now = ahead.front();
    specs_.push_back(now.fitter.fit(room, now.size_option, previous));
    last = typeset(now.state->term, specs_.back(), look_.measurer);
    meter.add(last->layout.size);
    ahead.pop_front();
  }
  return meter.usage();
}

Layout TermView::layout(std::size_t state) const {
  return is_recap(state) ? recap_->value
                         : typeset(run_->state(state)->term, specs_[state], look_.measurer).layout;
}

const Transition& TermView::transition(std::size_t state) const {
  if (!transition_ || transition_->index() != state) {
    Layout now = layout(state);
    transition_ = std::make_unique<Transition>(*run_, state, std::move(now),
                                               state < run_->size() ? layout(state + 1) : Layout{});
  }
  return *transition_;
}

std::optional<Point> TermView::locate(const Anchor& anchor, std::size_t step, Side side,
                                      double /*width*/) const {
  if (!anchor.is_node()) return std::nullopt;
  const LaidOut term = side == Side::After ? transition(step).next() : transition(step).now();
  return term.layout.rects[anchor.node()].centre();
}

void TermView::draw(Painter& painter, const Moment& moment) const {
  const Transition& now = transition(moment.state);
  const Theme& theme = look_.theme;
  if (is_recap(moment.state)) {
    const auto faded = painter.with_intensity(shift_phase::kRecap.rise(moment.shift));
    draw_recap(painter, *recap_, look_);
  }
  if (!highlights_) {
    std::vector<LitItem> placed_items;
    for (const PlacedItem& placed : now.placed_items(moment)) placed_items.push_back({placed});
    return draw_lit(painter, std::move(placed_items), {}, {}, look_);
  }
  const Accent& goal =
      moment.state < run_->size() ? theme.redex : accent_of(run_->ending().outcome, theme);
  draw_highlight(painter, now.highlight(moment), mix(theme.redex.wash, goal.wash, moment.shift));
  const std::vector<Pill> pills = now.pills(moment);
  draw_lit(painter, now.lit_items(moment, pills), pills,
           mix(theme.redex.line, goal.line, moment.shift), look_);
}

}  // namespace grasp
