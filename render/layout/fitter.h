#pragma once

#include <vector>

#include "layout/fold_order.h"
#include "layout/typesetter.h"

namespace grasp {

/// A size at which a term can be shown, and how much of it is lost there to folding and ugly
/// breaks.
struct SizeOption {
  Size size;
  double cost;
  double penalty = 0;              ///< Of its line breaks.
  std::optional<Fold::Tier> tier;  ///< The last that it folds.
};

/// The least loss in a room. `offers` are in the order of their losses.
double cost_in(const std::vector<SizeOption>& size_options, Size room);

/// All that is needed to lay a term out again in the same way. It is small, where a Layout is not.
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

/// In a room that nothing fits, it is the setting that comes nearest.
Typeset typeset(const Term& term, const LayoutSpec& spec, const Painter& measurer);

/// What a layout should take over from the one a step before.
struct PreviousLayout {
  KnownBreaks breaks;
  std::vector<bool> folded;  ///< For each node, or empty,
  std::vector<bool> shrunk;  ///< as is this.
  bool dropped_comments = false;
  /// Folds up to this stage stay though there is room, as they will soon be needed again.
  std::optional<Fold::Tier> keeps;
};

/// Fits one term into rooms, by breaking its lines and, if that is not enough, by folding it.
class Fitter {
 public:
  struct Options {
    Fidelity fidelity = Fidelity::Substituted;
    bool cuts_decimals = false;
  };
  /// The term must outlive this.
  Fitter(const Term& term, const Focus& focus, const Painter& measurer, Options options);

  /// The least lossy first.
  std::vector<SizeOption> size_options() const { return size_options_from({}); }
  /// The least lossy that fits. If none does, one that puts up with anything.
  SizeOption best_size_option(Size room) const;
  /// Makes good on the best offer for a room, folding no more than it must.
  LayoutSpec fit(Size room, const SizeOption& size_option,
                 const PreviousLayout& previous = {}) const;
  LayoutSpec fit(Size room) const { return fit(room, best_size_option(room)); }

 private:
  /// Which of the folds are made.
  using Choice = std::vector<bool>;

  /// What a layout has to achieve.
  struct Goal {
    Size room;
    double most_penalty;
    KnownBreaks breaks;  ///< That it would rather keep.
  };

  Choice with_first(std::size_t count, Choice chosen) const;
  LayoutSpec spec_for(const Choice& chosen, const Goal& goal, bool saves_rows) const;
  bool meets(const Goal& goal, const Choice& chosen, bool saves_rows = true) const;
  std::size_t folds_needed(const Goal& goal, const Choice& kept, std::size_t most) const;
  std::size_t end_of_tier(std::size_t count) const;
  Choice kept_folds(const PreviousLayout& previous) const;
  void reopen(const Goal& goal, const Choice& kept, Choice& chosen) const;
  void add_size_options(std::size_t count, bool saves_rows, double cost,
                        std::vector<SizeOption>& size_options) const;
  /// Those that could be the best for a room of at least this size.
  std::vector<SizeOption> size_options_from(Size least_room) const;

  const Term& term_;
  const Painter& measurer_;
  Options options_;
  std::vector<Fold> folds_;
  std::vector<Fold> given_;
};

}  // namespace grasp
