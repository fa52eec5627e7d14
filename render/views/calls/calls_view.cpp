#include "views/calls/calls_view.h"

#include <algorithm>

#include "layout/cost.h"
#include "views/calls/call_lines.h"
#include "views/calls/tree_drawing.h"

namespace grasp {
namespace {

/// When even a state's context does not fit, a layout lasts for as long as this share of the groups
/// that fitted at its first state still fits.
constexpr double kLeastKept = 0.7;
/// The least area of a node with the gaps around it, in square ch.
constexpr double kLeastNodeArea = 20;
/// The cost of starting a new stable layout, paid once. Every box may move, so the cost is a little
/// above that of a change of framing.
constexpr Cost kCostOfNewLayout = 3;
/// The room for the line that says that the log was full, in ch.
constexpr Size kNoteRoom{32, kOuterClearance + kClearance + kTextHeight};

/// The cost of showing only so many groups. A hidden caller counts twice, as part of the context
/// and of the whole, so it costs more than a finished subtree that is folded.
Cost cost_with(const CallOrder& order, std::size_t groups) {
  constexpr double kFinishedWeight = 0.7;
  const CallOrder::Hidden hidden = order.hidden(groups);
  return kFinishedWeight * cost_of_hiding(hidden.of_all) + cost_of_hiding(hidden.of_context);
}

/// Cuts a range of states into as few stable layouts as there is room for. In a stable layout, the
/// calls that are still to come have their places from the start, so no box moves.
class CallsPlan final : public DiagramPlan {
 public:
  CallsPlan(const Run& run, const CallLog& log, StateRange range, Size room, const TreeStyle& style,
            const Painter& measurer)
      : run_(run), log_(log), room_(room), style_(style), measurer_(measurer) {
    if (log_.left_out > 0) room_.height -= kNoteRoom.height;
    for (std::size_t first = range.first; first < range.end;
         first = stable_layouts_.back().last + 1)
      add_stable_layout(first, range.end - 1);
    cost_ = cost_ / static_cast<double>(range.end - range.first) + cost_of_shrinking(size_, room_);
    if (log_.left_out > 0)
      size_ = {std::max(size_.width, kNoteRoom.width), size_.height + kNoteRoom.height};
  }

  Cost cost() const { return cost_; }
  bool is_outline() const { return style_.is_outline; }
  Size size() const override { return size_; }

  Diagram at(std::size_t state, Emphasis emphasis) const override {
    const StableLayout& stable_layout =
        *std::ranges::lower_bound(stable_layouts_, state, {}, &StableLayout::last);
    PlacedTree placed =
        place(order_of(stable_layout.first, stable_layout.last), stable_layout.groups);
    const double margin = style_.is_outline ? 0 : (size_.width - placed.layout.size.width) / 2;
    for (NodeLayout& node : placed.layout.nodes) node.box.x += margin;
    DiagramBuilder builder(measurer_);
    const std::size_t number = run_.number(state);
    draw_tree(builder, placed, log_, number,
              state == run_.size() && emphasis == Emphasis::LastStep &&
                  run_.ending().outcome == Ending::Outcome::Error);
    if (log_.left_out > 0 && log_.count_at(number) == log_.calls.size())
      builder.add_note(
          not_shown(counted(log_.left_out, "{count} later call", "{count} later calls")));
    return builder.finish();
  }

 private:
  struct StableLayout {
    std::size_t first;
    std::size_t last;
    std::size_t groups;
  };

  CallOrder order_of(std::size_t first, std::size_t last) const {
    return {log_, run_.number(first), run_.number(last)};
  }

  PlacedTree place(const CallOrder& order, std::size_t groups) const {
    ShownTree tree = order.tree(groups);
    TreeLayout layout = lay_out_tree(tree, log_, style_, measurer_);
    return {std::move(tree), std::move(layout), &style_};
  }

  /// Whether the room may be large enough for all the calls.
  bool is_small(const CallOrder& order) const {
    return static_cast<double>(order.calls()) * kLeastNodeArea <= room_.width * room_.height;
  }

  std::size_t groups_that_fit(const CallOrder& order) const {
    const auto fits_with = [&](std::size_t groups) {
      return fits(place(order, groups).layout.size, room_);
    };
    return is_small(order) ? all_or_largest_passing(0, order.groups(), fits_with)
                           : largest_passing(0, order.groups(), fits_with);
  }

  void add_stable_layout(std::size_t first, std::size_t latest) {
    const CallOrder alone = order_of(first, first);
    const std::size_t most = groups_that_fit(alone);
    const auto kept = most >= alone.context()
                          ? SIZE_MAX
                          : static_cast<std::size_t>(kLeastKept * static_cast<double>(most));
    const std::size_t last = largest_passing(first, latest, [&](std::size_t until) {
      const CallOrder order = order_of(first, until);
      if (order.shown(0) == alone.shown(0) && order.calls() == alone.calls()) return true;
      return fits(place(order, std::min(kept, order.context())).layout.size, room_) ||
             (is_small(order) && fits(place(order, order.groups()).layout.size, room_));
    });
    const CallOrder order = order_of(first, last);
    const std::size_t groups = groups_that_fit(order);
    size_ = larger(size_, place(order, groups).layout.size);
    cost_ += (stable_layouts_.empty() ? 0 : kCostOfNewLayout) +
             static_cast<double>(last + 1 - first) * hiding_weight(run_, first) *
                 cost_with(order, groups);
    stable_layouts_.push_back({first, last, groups});
  }

  const Run& run_;
  const CallLog& log_;
  Size room_;
  const TreeStyle& style_;
  const Painter& measurer_;
  std::vector<StableLayout> stable_layouts_;
  Size size_;
  Cost cost_ = 0;
};

class CallsView final : public DiagramView {
 public:
  using DiagramView::DiagramView;

  bool is_blank() const override { return run_->call_log().calls.empty(); }

  std::vector<DiagramSizeOption> size_options(std::size_t state) const override {
    const CallLog& log = pruned_.log;
    const CallOrder order(log, run_->number(state), run_->number(state));
    std::vector<DiagramSizeOption> all;
    for (const std::size_t groups : some_counts(0, order.groups())) {
      const ShownTree tree = order.tree(groups);
      const Cost cost = hiding_weight(*run_, state) * cost_with(order, groups);
      for (const TreeStyle& style : kTreeStyles)
        all.push_back(
            {lay_out_tree(tree, log, style, look_.measurer).size, cost + cost_of(style, state)});
    }
    return all;
  }

 private:
  std::unique_ptr<DiagramPlan> plan(StateRange range, Size room) override {
    std::unique_ptr<CallsPlan> best;
    Cost least = HUGE_VAL;
    for (const TreeStyle& style : kTreeStyles) {
      if (least <= cost_of(style, range.first)) continue;
      auto next =
          std::make_unique<CallsPlan>(*run_, pruned_.log, range, room, style, look_.measurer);
      const Cost cost = next->cost() + cost_of(style, range.first);
      if (cost < least) std::tie(best, least) = std::pair(std::move(next), cost);
    }
    if (range.first == 0) is_outline_ = best->is_outline();
    return best;
  }

  /// The cost of a style at a state.
  Cost cost_of(const TreeStyle& style, std::size_t state) const {
    // Once the viewer has learnt to read an outline or a tidy tree, the style should stay. Changing
    // it is as bad as hiding about two fifths of the diagram.
    constexpr Cost kCostOfRestyling = 2.5;
    // In a run that never branches, the shape is the lesson: only a tidy tree shows a loop as flat
    // and a recursion as deep. Losing the shape is as bad as a change of style.
    constexpr Cost kCostOfHiddenShape = 2.5;
    const bool restyles =
        state > 0 && is_outline_ && *is_outline_ != style.is_outline && !run_->is_handout();
    return style.cost + (restyles ? kCostOfRestyling : 0) +
           (style.is_outline && !branches_ ? kCostOfHiddenShape : 0);
  }

  std::optional<Key> key_of(const Anchor& anchor, Side side) const override {
    if (anchor.site != Anchor::Site::Calls || pruned_.indexes[anchor.key] == kNoCall)
      return std::nullopt;
    return call_key(pruned_.indexes[anchor.key])
        .with(side == Side::After ? Key::Part::Body : Key::Part::Cell);
  }

  PrunedLog pruned_{run_->call_log()};
  bool branches_ = pruned_.log.branches();
  /// The style of the first range of states, once that is planned.
  std::optional<bool> is_outline_;
};

}  // namespace

DiagramKind calls_diagram() {
  return {"Calls", &Views::calls, make_diagram<CallsView>, call_lines};
}

}  // namespace grasp
