#include "views/definition/definition_view.h"

#include <cassert>
#include <map>
#include <numeric>

#include "layout/cost.h"
#include "layout/fitter.h"
#include "syntax/printer.h"
#include "views/definition/excerpt_layout.h"
#include "views/parts/card.h"

namespace grasp {
namespace {

/// The cost of leaving the definition out of the recap. No step refers to the definition there, so
/// it is worth only about one size of text.
constexpr Cost kCostAtEnding = 0.5;
constexpr std::size_t kMostSizeOptionsKept = 256;

class DefinitionView final : public ElasticView {
 public:
  /// `first` is shown wherever a step has no definition of its own.
  DefinitionView(RunPtr run, std::shared_ptr<const Term> first, const Look& look, bool highlights)
      : run_(std::move(run)), first_(std::move(first)), look_(look), highlights_(highlights) {}

  /// A state shows the last step's excerpt and then its own, so the dearer of the two counts.
  CostFunction cost_function(std::size_t state) const override {
    const bool is_spare = state == run_->size() && run_->ending().outcome == Ending::Outcome::Value;
    const std::vector<SizeOption> own = size_options_of(excerpt(state));
    const std::vector<SizeOption> last =
        size_options_of(excerpt(state - std::min<std::size_t>(state, 1)));
    return [=](Size room) {
      if (is_spare && room.width * room.height == 0) return kCostAtEnding;
      return std::max(cost_in(own, inside_card(room)), cost_in(last, inside_card(room)));
    };
  }

  Usage lay_out(StateRange range, Size room) override {
    transition_.reset();
    assert(range.first <= specs_.size() && "ranges are laid out in order");
    specs_.resize(range.first);
    UsageMeter meter;
    Excerpt last;
    Typeset laid;
    const auto fit = [&](std::size_t state) {
      const Excerpt next = excerpt(state);
      const bool stays = last.definition && is_same_code(*last.definition, *next.definition);
      const PreviousLayout previous =
          stays ? PreviousLayout{laid.breaks, laid.layout.folded, laid.layout.shrunk,
                                 laid.dropped_comments, Fold::Tier::Clauses}
                : PreviousLayout{};
      const Fitter fitter = fitter_for(next);
      LayoutSpec spec =
          fitter.fit(inside_card(room), fitter.best_size_option(inside_card(room)), previous);
      last = next;
      laid = typeset(*next.definition, spec, look_.measurer);
      meter.add(card_around(laid.layout.size));
      return spec;
    };
    if (range.first > 0) specs_.back().onward = fit(range.first - 1);
    for (std::size_t state = range.first; state < range.end; ++state)
      specs_.push_back({fit(state)});
    return meter.usage();
  }

  void draw(Painter& painter, const Moment& moment) const override {
    const std::size_t state = moment.state;
    if (moment.shift < 1)
      return draw_excerpt_transition(painter, transition(state, false), moment.shift, highlights_,
                                     look_);
    const bool changes_room = specs_[state].onward && moment.motion > 0;
    draw_excerpt_transition(painter, transition(state, changes_room),
                            changes_room ? moment.motion : 1, highlights_, look_);
  }

 private:
  /// How a step's excerpt is laid out. If the panel's room changes after the step, `onward` is the
  /// same excerpt in the new room.
  struct Specs {
    LayoutSpec own;
    std::optional<LayoutSpec> onward;
  };

  Excerpt excerpt(std::size_t state) const { return excerpt_at(*run_, state, first_); }

  Fitter fitter_for(const Excerpt& excerpt) const {
    return {*excerpt.definition,
            excerpt.focus,
            look_.measurer,
            {fidelity_for(look_.indent, Fidelity::Written)}};
  }

  /// The options are cached, since a recursion comes back to the same places again and again.
  std::vector<SizeOption> size_options_of(const Excerpt& excerpt) const {
    if (size_options_.size() > kMostSizeOptionsKept) size_options_.clear();
    const auto [known, is_new] = size_options_.try_emplace(
        {print_line(*excerpt.definition), excerpt.focus.whole, excerpt.focus.reached});
    if (is_new) known->second = fitter_for(excerpt).size_options();
    return known->second;
  }

  ExcerptLayout excerpt_layout(std::size_t state, bool onward) const {
    const Specs& specs = specs_[state];
    Excerpt shown = excerpt(state);
    Layout layout = typeset(*shown.definition, onward && specs.onward ? *specs.onward : specs.own,
                            look_.measurer)
                        .layout;
    return {std::move(shown), std::move(layout)};
  }

  /// The transition from the last step's excerpt to this state's, or with `onward`, from this
  /// state's room to the next room. The result is valid until the next call.
  const ExcerptTransition& transition(std::size_t state, bool onward) const {
    if (transition_ && transition_key_ == std::pair(state, onward)) return *transition_;
    transition_key_ = {state, onward};
    ExcerptTransition& transition = transition_.emplace();
    transition.from =
        onward || state == 0 ? excerpt_layout(state, false) : excerpt_layout(state - 1, true);
    transition.to = excerpt_layout(state, onward);
    if (is_same_code(*transition.from.excerpt.definition, *transition.to.excerpt.definition)) {
      Correspondence same{Origins(transition.to.layout.rects.size()), 0, 0, 0};
      std::iota(same.origins.begin(), same.origins.end(), 0);
      transition.morph.emplace(transition.from.laid_out(), transition.to.laid_out(), same);
    }
    return transition;
  }

  RunPtr run_;
  std::shared_ptr<const Term> first_;
  const Look& look_;
  bool highlights_;
  std::vector<Specs> specs_;  ///< One for each state that is laid out.
  // Caches.
  mutable std::map<std::tuple<std::string, std::vector<NodeId>, std::vector<NodeId>>,
                   std::vector<SizeOption>>
      size_options_;
  mutable std::optional<ExcerptTransition> transition_;
  mutable std::pair<std::size_t, bool> transition_key_;
};

void add_definition_view(Surroundings& views, const RunPtr& run, const Look& look,
                         const Switches& switches) {
  for (std::size_t i = 0; i < run->size() && switches.is_on(kPanel.name) && !views.panel; ++i) {
    if (const std::shared_ptr<const Term> first = run->step(i)->panel.definition)
      views.panel =
          std::make_unique<DefinitionView>(run, first, look, switches.is_on(kHighlight.name));
  }
}

}  // namespace

ViewKind definition_view() { return {{kPanel}, add_definition_view}; }

}  // namespace grasp
