#pragma once

#include <optional>
#include <vector>

#include "film/framing/geometry.h"
#include "views/term/term_view.h"

namespace grasp {

/// A run's views, as the planner sees them.
struct FramedViews {
  const TermView& term;
  const ElasticView* panel;  ///< The definition panel, or null if there is none.
  std::vector<Size> cards;   ///< The size of each card, in ch.
  bool ends_with_cards;      ///< Whether any card shows something at the ending.
  std::size_t steps;
  bool has_diagrams = false;

  /// All the states except the recap, which is framed on its own.
  StateRange main() const { return {0, steps + (term.has_recap() ? 0 : 1)}; }
};

/// A framing, and the states that it lasts for.
struct FramingSpan {
  StateRange range;
  Framing framing;
};

struct FramingPlan {
  Arrangement arrangement;
  std::vector<FramingSpan> spans;
};

/// Shares a room among a run's views over time, as the head of this file describes. With
/// `term_font`, the term's text has that size throughout.
FramingPlan plan_framing(const FramedViews& framed, Size room, const Look& look,
                         std::optional<double> term_font);

/// For each room, an estimate of the mean cost of a state: that of a sample of states under the one
/// best framing. This is far quicker than making a plan for each room.
std::vector<double> mean_costs(const FramedViews& framed, const std::vector<Size>& rooms,
                               const Look& look, std::optional<double> term_font);

/// A framing for the recap that has no panel, and its cost.
struct RecapFraming {
  Framing framing;
  double cost;
};
/// The cheapest framing of the recap in each room.
std::vector<RecapFraming> recap_framings(const FramedViews& framed, Arrangement arrangement,
                                         const std::vector<Size>& rooms, const Look& look,
                                         std::optional<double> term_font);

}  // namespace grasp
