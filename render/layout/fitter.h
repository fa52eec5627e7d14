#pragma once

#include <vector>

#include "layout/cost.h"
#include "layout/fold_order.h"
#include "layout/typesetter.h"

namespace grasp {

/// A size at which a term can be shown, and the cost of the folds and line breaks that it needs.
struct SizeOption {
  Size size;
  Cost cost;
  Penalty penalty = 0;             ///< The penalty of the line breaks alone.
  std::optional<Fold::Tier> tier;  ///< The last tier of folds that is used, if any is.
};

/// The cost of the cheapest option that fits the room, or a very high cost if none fits.
/// `size_options` must be sorted by cost.
Cost cost_in(const std::vector<SizeOption>& size_options, Size room);

/// All that is needed to lay a term out again in the same way. A film keeps one of these for each
/// state, since a Layout is much larger.
struct LayoutSpec {
  Folding folding;
  BreakPreferences preferences;
  bool cuts_decimals = false;
  Size room;
};

/// A term as it was laid out.
struct Typeset {
  Layout layout;
  KnownBreaks breaks;
  bool dropped_comments = false;
};

/// Lays a term out. If no choice of breaks fits the room, the layout is the one that needs the
/// least shrinking.
Typeset typeset(const Term& term, const LayoutSpec& spec, const Painter& measurer);

/// What a layout should take over from the one a step before.
struct PreviousLayout {
  KnownBreaks breaks;
  /// Whether each node was folded. Empty if there is no previous layout.
  std::vector<bool> folded;
  /// Whether each node's drawing was a thumbnail. Empty if there is no previous layout.
  std::vector<bool> shrunk;
  bool dropped_comments = false;
  /// Previous folds up to this tier stay even if there is room, since they will soon be needed
  /// again.
  std::optional<Fold::Tier> keeps;
};

/// Fits one term into rooms, by breaking its lines and, if that is not enough, by folding it.
class Fitter {
 public:
  struct Options {
    Fidelity fidelity = Fidelity::Substituted;
    bool cuts_decimals = false;
  };
  /// The term must outlive the Fitter.
  Fitter(const Term& term, const Focus& focus, const Painter& measurer, Options options);

  /// The useful sizes of the term, the cheapest first.
  std::vector<SizeOption> size_options() const { return size_options_from({}); }
  /// The cheapest option that fits. If none fits, the result allows any fold and any breaks, at an
  /// infinite cost.
  SizeOption best_size_option(Size room) const;
  /// Chooses the folds and breaks for a room, folding no more than it must. `size_option` is the
  /// room's best option, and limits the tier of the folds and the penalty of the breaks.
  LayoutSpec fit(Size room, const SizeOption& size_option,
                 const PreviousLayout& previous = {}) const;
  LayoutSpec fit(Size room) const { return fit(room, best_size_option(room)); }

 private:
  /// For each of `folds_`, whether the fold is made.
  using Choice = std::vector<bool>;

  /// What a layout has to achieve.
  struct Goal {
    Size room;
    Penalty most_penalty;
    KnownBreaks breaks;  ///< The breaks that the layout should keep if it can.
  };

  Choice with_first(std::size_t count, Choice chosen) const;
  LayoutSpec spec_for(const Choice& chosen, const Goal& goal, bool saves_rows) const;
  bool meets(const Goal& goal, const Choice& chosen, bool saves_rows = true) const;
  std::size_t folds_needed(const Goal& goal, const Choice& kept, std::size_t most) const;
  std::size_t end_of_tier(std::size_t count) const;
  Choice kept_folds(const PreviousLayout& previous) const;
  void reopen(const Goal& goal, const Choice& kept, Choice& chosen) const;
  void add_size_options(std::size_t count, bool saves_rows, Cost cost,
                        std::vector<SizeOption>& size_options) const;
  /// The options that could be the best for a room of at least this size.
  std::vector<SizeOption> size_options_from(Size least_room) const;

  const Term& term_;
  const Painter& measurer_;
  Options options_;
  std::vector<Fold> folds_;
  std::vector<Fold> given_;
};

}  // namespace grasp
