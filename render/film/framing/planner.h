#pragma once

#include <optional>
#include <vector>

#include "film/framing/geometry.h"
#include "views/term/term_view.h"

namespace grasp {

/// A run's views, as the planner sees them.
struct FramedViews {
  const TermView& term;
  const ElasticView* panel;  ///< Null if there is none.
  std::vector<Size> cards;   ///< In ch.
  bool ends_with_cards;      ///< Whether any of them shows something at the ending.
  std::size_t steps;
  bool has_diagrams = false;

  /// All states but a recap.
  StateRange main() const { return {0, steps + (term.has_recap() ? 0 : 1)}; }
};

/// A shot, and the states that it lasts for.
struct FramingSpan {
  StateRange range;
  Framing framing;
};

struct FramingPlan {
  Arrangement arrangement;
  std::vector<FramingSpan> spans;
};

/// Shares a room among views, over time. Its one aim is the least loss to a viewer in the back row:
/// from small text, from what has to be folded away, and from changes of shot. With `term_font`,
/// the term has that size throughout.
FramingPlan plan_framing(const FramedViews& framed, Size room, const Look& look,
                         std::optional<double> term_font);

/// For each room, about what a state would lose there. It costs far less than a plan for each.
std::vector<double> mean_costs(const FramedViews& framed, const std::vector<Size>& rooms,
                               const Look& look, std::optional<double> term_font);

/// A shot for the recap, without the panel.
struct RecapFraming {
  Framing framing;
  double cost;
};
/// The best for each room.
std::vector<RecapFraming> recap_framings(const FramedViews& framed, Arrangement arrangement,
                                         const std::vector<Size>& rooms, const Look& look,
                                         std::optional<double> term_font);

}  // namespace grasp
