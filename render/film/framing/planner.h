#pragma once

#include <optional>
#include <vector>

#include "film/framing/shot.h"
#include "views/term/term_view.h"

namespace grasp {

/// A run's views, as the planner sees them.
struct Cast {
  const TermView& term;
  const ElasticView* panel;  ///< Null if there is none.
  std::vector<Size> cards;   ///< In ch.
  bool ends_with_cards;      ///< Whether any of them shows something at the ending.
  std::size_t steps;
};

/// A shot, and the states that it lasts for.
struct Take {
  Stretch stretch;
  Shot shot;
};

struct Plan {
  Arrangement arrangement;
  std::vector<Take> takes;
};

/// Shares a room among views, over time. Its one aim is the least loss to a viewer in the back row:
/// from small text, from what has to be folded away, and from changes of shot. With `term_font`,
/// the term has that size throughout.
Plan plan_framing(const Cast& cast, Size room, const Look& look, std::optional<double> term_font);

}  // namespace grasp
