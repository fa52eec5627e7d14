#include "layout/fitter.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace grasp {
namespace {

TierCosts costs_of(Fold::Tier tier) {
  switch (tier) {
    case Fold::Tier::Given:
      return {};
    case Fold::Tier::Comments:
      return kCommentsCost;
    case Fold::Tier::Thumbnails:
      return kThumbnailsCost;
    case Fold::Tier::LongLists:
      return kLongListsCost;
    case Fold::Tier::Clauses:
      return kClausesCost;
    case Fold::Tier::Waiting:
      return kWaitingCost;
    case Fold::Tier::Copies:
      return kCopiesCost;
    case Fold::Tier::Inner:
      return kInnerCost;
    case Fold::Tier::Context:
      return kContextCost;
    case Fold::Tier::Focus:
      break;
  }
  return kFocusCost;
}

FoldCost cost_of(Fold::Tier tier, Fidelity fidelity) {
  return fidelity == Fidelity::Written ? costs_of(tier).in_definition : costs_of(tier).in_term;
}

/// In a term the cost levels off smoothly at its limit, so that uglier breaks still cost more.
Cost cost_of_breaks(Penalty penalty, Fidelity fidelity) {
  const Cost cost = kCostPerPenalty * penalty;
  return fidelity == Fidelity::Written ? cost
                                       : kMostCostOfBreaks * std::tanh(cost / kMostCostOfBreaks);
}

/// How much more penalty than its size option a layout may have, so as to keep its previous breaks.
constexpr Penalty kToleranceForSteadiness = 4;
/// A further size option is made when folds have left this share of the last option's nodes.
constexpr double kNextTry = 0.8;
/// The most folds to try taking back, since each try sets the whole term again.
constexpr int kMostReopened = 16;

/// How much more penalty than its size option a layout may have, so as to fold less. A definition
/// and the outer context are worth uglier breaks than operands that only wait.
Penalty tolerance_of(const SizeOption& size_option, Fidelity fidelity) {
  if (size_option.tier == Fold::Tier::Context) return 8;
  return fidelity == Fidelity::Written ? 4 : 1;
}

/// Counts the nodes that folds have left in view.
class VisibleNodes {
 public:
  explicit VisibleNodes(const Term& term)
      : term_(term), gone_(term.nodes.size()), shown_(term.size()) {}

  double shown() const { return shown_; }
  /// Makes a fold, and returns the share of the term's nodes that it hid.
  double make(const Fold& fold) {
    const NodeId before = shown_;
    const auto [first, end] = fold.range;
    if (fold.action == Fold::Action::Hide) remove(first, end);
    if (fold.action == Fold::Action::OpenGap) {
      // Each gap contains the gap before it, so only the innermost level is newly hidden.
      const NodeId outer = last_inner_ != kNoNode && last_top_ == first ? last_inner_ : first;
      remove(outer, end);
      remove(term_.end(end), term_.end(outer));
      std::tie(last_top_, last_inner_) = std::pair(first, end);
    }
    if (fold.action == Fold::Action::Shrink) remove(first + 1, end);
    if (fold.action != Fold::Action::Hide && fold.action != Fold::Action::OpenGap &&
        fold.action != Fold::Action::ClipAtoms)
      --shown_;
    return static_cast<double>(before - shown_) / term_.size();
  }

 private:
  void remove(NodeId first, NodeId end) {
    for (NodeId node = first; node < end;) {
      if (gone_[node] == 0) --shown_;
      const NodeId next = std::max(gone_[node], node + 1);
      gone_[node] = std::max(gone_[node], end);
      node = next;
    }
  }

  const Term& term_;
  /// For a hidden node, the end of the hidden range that it is in; 0 for a visible node.
  std::vector<NodeId> gone_;
  NodeId shown_;
  NodeId last_top_ = kNoNode;
  NodeId last_inner_ = kNoNode;
};

/// Sorts the options by cost, and drops each option that a cheaper one fits inside.
std::vector<SizeOption> without_useless(std::vector<SizeOption> all) {
  std::ranges::stable_sort(all, {}, &SizeOption::cost);
  std::vector<SizeOption> useful;
  for (const SizeOption& size_option : all) {
    if (std::ranges::none_of(
            useful, [&](const SizeOption& better) { return fits(better.size, size_option.size); }))
      useful.push_back(size_option);
  }
  return useful;
}

std::optional<Typesetter> typesetter_for(const Term& term, const LayoutSpec& spec,
                                         const Painter& measurer) {
  std::optional<Blocks> blocks = blocks_of(term, spec.folding, measurer, spec.cuts_decimals);
  if (!blocks) return std::nullopt;
  return Typesetter(term, std::move(*blocks), measurer, spec.preferences);
}

}  // namespace

Cost cost_in(const std::vector<SizeOption>& size_options, Size room) {
  double scale = 0;
  for (const SizeOption& size_option : size_options) {
    if (fits(size_option.size, room)) return size_option.cost;
    scale = std::max(scale, fitting_scale(size_option.size, room));
  }
  return kCostIfShrunk * (2 - scale);
}

Typeset typeset(const Term& term, const LayoutSpec& spec, const Painter& measurer) {
  std::optional<Typesetter> made = typesetter_for(term, spec, measurer);
  // Only a term such as a thousand quote marks in a row has no fold that helps.
  const NodeRange all{term[0].kind == Kind::Prefixed ? Term::datum_of(0) : 1, term.size()};
  const Typesetter setter =
      made ? std::move(*made) : typesetter_for(term, {{{all}}}, measurer).value();
  const Typesetter::Setting* best = setter.best_in(spec.room);
  const auto nearness = [&](const Typesetter::Setting& setting) {
    return fitting_scale(setting.size(), spec.room);
  };
  Typeset result{.dropped_comments = spec.folding.drops_comments};
  result.layout = setter.lay_out(
      best != nullptr ? *best : *std::ranges::max_element(setter.settings(), {}, nearness),
      result.breaks);
  return result;
}

Fitter::Fitter(const Term& term, const Focus& focus, const Painter& measurer, Options options)
    : term_(term), measurer_(measurer), options_(options), folds_(folds_of(term, focus)) {
  assert(std::ranges::is_sorted(folds_, {}, &Fold::tier));
  const auto chosen = std::ranges::upper_bound(folds_, Fold::Tier::Given, {}, &Fold::tier);
  given_.assign(folds_.begin(), chosen);
  folds_.erase(folds_.begin(), chosen);
}

Fitter::Choice Fitter::with_first(std::size_t count, Choice chosen) const {
  chosen.resize(folds_.size());
  std::fill_n(chosen.begin(), count, true);
  return chosen;
}

LayoutSpec Fitter::spec_for(const Choice& chosen, const Goal& goal, bool saves_rows) const {
  std::vector<Fold> made = given_;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (chosen[i]) made.push_back(folds_[i]);
  }
  return {folding_of(term_, made),
          {options_.fidelity, saves_rows, goal.breaks},
          options_.cuts_decimals,
          goal.room};
}

bool Fitter::meets(const Goal& goal, const Choice& chosen, bool saves_rows) const {
  const std::optional<Typesetter> setter =
      typesetter_for(term_, spec_for(chosen, goal, saves_rows), measurer_);
  const Typesetter::Setting* best = setter ? setter->best_in(goal.room) : nullptr;
  return best != nullptr && best->penalty <= goal.most_penalty;
}

void Fitter::add_size_options(std::size_t count, bool saves_rows, Cost cost,
                              std::vector<SizeOption>& size_options) const {
  const auto setter =
      typesetter_for(term_, spec_for(with_first(count, {}), {}, saves_rows), measurer_);
  if (!setter) return;
  const auto tier = count > 0 ? std::optional(folds_[count - 1].tier) : std::nullopt;
  for (const Typesetter::Setting& setting : setter->settings())
    size_options.push_back({setting.size(),
                            cost + cost_of_breaks(setting.penalty, options_.fidelity),
                            setting.penalty, tier});
}

/// Trying every count of folds would be slow. So an option is made at the end of each tier, and
/// each time that a fifth of the visible nodes has gone.
std::vector<SizeOption> Fitter::size_options_from(Size least_room) const {
  std::vector<SizeOption> all;
  add_size_options(0, false, 0, all);
  add_size_options(0, true, 0, all);
  VisibleNodes visible(term_);
  double last_tried = visible.shown();
  Cost by_share = 0;
  for (std::size_t count = 1; count <= folds_.size(); ++count) {
    const Fold& fold = folds_[count - 1];
    const FoldCost tier_cost = cost_of(fold.tier, options_.fidelity);
    by_share += tier_cost.by_share * visible.make(fold);
    const bool ends_tier = count == folds_.size() || folds_[count].tier != fold.tier;
    const bool is_due = visible.shown() < last_tried * (ends_tier ? 1 : kNextTry);
    if (!is_due && count < folds_.size()) continue;
    const Cost cost = tier_cost.at_least + by_share;
    if (std::ranges::any_of(all, [&](const SizeOption& size_option) {
          return size_option.cost <= cost && fits(size_option.size, least_room);
        }))
      break;
    add_size_options(count, true, cost, all);
    last_tried = visible.shown();
  }
  return without_useless(std::move(all));
}

SizeOption Fitter::best_size_option(Size room) const {
  for (const SizeOption& size_option : size_options_from(room)) {
    if (fits(size_option.size, room)) return size_option;
  }
  return {room, HUGE_VAL, HUGE_VAL, Fold::Tier::Focus};
}

/// Raises a count of folds to the end of the tier that the last of them belongs to.
std::size_t Fitter::end_of_tier(std::size_t count) const {
  while (count > 0 && count < folds_.size() && folds_[count].tier == folds_[count - 1].tier)
    ++count;
  return count;
}

/// How many of the first folds are needed to meet the goal, or `most + 1` if `most` are too few.
std::size_t Fitter::folds_needed(const Goal& goal, const Choice& kept, std::size_t most) const {
  const auto is_enough = [&](std::size_t count) { return meets(goal, with_first(count, kept)); };
  // The search bisects one tier at a time, since a later fold can now and then make a term larger.
  std::size_t too_few = 0;
  if (is_enough(0)) return 0;
  while (too_few < most) {
    std::size_t enough = end_of_tier(too_few + 1);
    if (!is_enough(enough)) {
      too_few = enough;
      continue;
    }
    while (enough - too_few > 1) {
      const std::size_t middle = (too_few + enough) / 2;
      (is_enough(middle) ? enough : too_few) = middle;
    }
    return enough;
  }
  return most + 1;
}

Fitter::Choice Fitter::kept_folds(const PreviousLayout& previous) const {
  assert(!previous.keeps || (previous.folded.size() == term_.nodes.size() &&
                             previous.shrunk.size() == term_.nodes.size()));
  Choice kept(folds_.size());
  for (std::size_t i = 0; i < folds_.size() && previous.keeps && folds_[i].tier <= *previous.keeps;
       ++i) {
    const auto& [tier, action, range] = folds_[i];
    if (tier == Fold::Tier::Focus) break;
    if (action == Fold::Action::Hide) kept[i] = previous.folded[range.first];
    if (action == Fold::Action::Shrink) kept[i] = previous.shrunk[range.first];
    if (action == Fold::Action::OpenGap) kept[i] = previous.folded[term_[range.end].parent];
    if (action == Fold::Action::DropComments) kept[i] = previous.dropped_comments;
  }
  return kept;
}

/// Takes back the folds that the goal can be met without, starting with the most costly.
void Fitter::reopen(const Goal& goal, const Choice& kept, Choice& chosen) const {
  int tries = kMostReopened;
  for (std::size_t i = chosen.size(); i-- > 0 && tries > 0;) {
    if (!chosen[i] || kept[i] || folds_[i].action == Fold::Action::OpenGap) continue;
    --tries;
    chosen[i] = false;
    chosen[i] = !meets(goal, chosen);
  }
}

LayoutSpec Fitter::fit(Size room, const SizeOption& size_option,
                       const PreviousLayout& previous) const {
  std::size_t most = 0;
  while (size_option.tier && most < folds_.size() && folds_[most].tier <= *size_option.tier) ++most;
  const Choice kept = kept_folds(previous);
  // Keeping the previous breaks is worth some penalty and more folds of the same tiers, but never a
  // fold in the focus.
  const Penalty tolerance = tolerance_of(size_option, options_.fidelity);
  Goal goal{room, size_option.penalty + std::max(tolerance, kToleranceForSteadiness),
            previous.breaks};
  const bool tries_steady = !previous.breaks.empty() && size_option.tier != Fold::Tier::Focus;
  std::size_t count = tries_steady ? folds_needed(goal, kept, most) : most + 1;
  if (count > most) {
    goal = {room, size_option.penalty + tolerance};
    count = folds_needed(goal, kept, most);
  }
  if (count > most) {
    goal = {room, HUGE_VAL};
    count = std::min(folds_needed(goal, {}, folds_.size()), folds_.size());
  }
  Choice chosen = with_first(count, std::isinf(goal.most_penalty) ? Choice{} : kept);
  reopen(goal, kept, chosen);
  return spec_for(chosen, goal, !meets(goal, chosen, false));
}

}  // namespace grasp
