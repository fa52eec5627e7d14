#pragma once

#include <optional>
#include <vector>

#include "film/framing/geometry.h"
#include "layout/cost.h"
#include "views/term/term_view.h"

namespace grasp {

// The framing planner decides where the panel and the cards stand, how long the panel is, and how
// large the text is, at every state of a run. The plan has the least total Cost (layout/cost.h).
//
// The *room* is the area that a run's views share. The *panel* shows a definition, and the *cards*
// are small views such as the store and the console. An *arrangement* says where they stand, and
// holds for the whole run. A *framing* gives the panel's length and the sizes of text, and may
// change. The *recap* is a last state that shows the first term and the value together.
//
// Take a run of 40 states with only a term, and just two sizes of text: 61 pixels, which costs 0.3
// a state, and 43, which costs 0.62. The term grows. Its last 20 states fit at 61 only with some
// operands folded, at a cost of 0.4. Beside text that large, `weight_of_hiding` counts a fold (61 /
// 43)^4 times, which is about 4.
//
//   61 throughout            20 * 0.3 + 20 * (0.3 + 4 * 0.4)  = 44
//   43 throughout            40 * 0.62                        = 24.8
//   61, then a change to 43  20 * 0.3 + 2 + 20 * 0.62         = 20.4
//
// So the film zooms out once, halfway. If the term had outgrown 61 after five states, the change
// would cost 2 and save only 1.6, and the film would stay at 43.
//
// For each arrangement the planner fills a table with the cost c(s, f) of each state s under each
// framing f. Let best(n, f) be the least cost of the first n states that ends in framing f, and L
// the shortest span, which is 14 states. Either the last span grows by a state, or it has just
// reached its least length:
//
//   best(0, f) = 0
//   best(n, f) = min(best(n - 1, f) + c(n - 1, f),
//                    min over g of best(n - L, g) + change(g, f) + c(n - L, f) + ... + c(n - 1, f))
//
// change(g, f) is 2, or 5 if the panel changes too. The first and the last span may be shorter than
// L. If any size grows and then shrinks, or the reverse, within 2 * L states, the search is
// repeated with the cost of a change doubled. The arrangement with the cheapest result wins. The
// first state and the recap then get framings of their own, which may have larger text.
//
// In a long run, a row of the table holds the summed cost of several states, and L is rounded up to
// whole rows. The cost of a change needs no scaling, since the rows are sums.
//
// Two things are decided apart from this search. Before it, division.h gives any diagrams their
// part of the frame. After it, the views choose their actual folds and breaks, state by state, so
// that each layout can keep those of the one before.

/// A run's views, as the planner sees them.
struct FramedViews {
  const TermView& term;
  const ElasticView* panel;  ///< The definition panel, or null if there is none.
  std::vector<Size> cards;   ///< The size of each card, in ch.
  bool ends_with_cards;      ///< Whether any card shows something at the ending.
  std::size_t steps;
  bool has_diagrams = false;
  bool keeps_panel = false;  ///< The panel may not give up its room to the diagrams.

  /// All the states except the recap, which is framed on its own. A run has `steps + 1` states, and
  /// the recap, if any, is the last.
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
std::vector<Cost> mean_costs(const FramedViews& framed, const std::vector<Size>& rooms,
                             const Look& look, std::optional<double> term_font);

/// A framing for the recap that has no panel, and its cost.
struct RecapFraming {
  Framing framing;
  Cost cost;
};
/// The cheapest framing of the recap in each room.
std::vector<RecapFraming> recap_framings(const FramedViews& framed, Arrangement arrangement,
                                         const std::vector<Size>& rooms, const Look& look,
                                         std::optional<double> term_font);

}  // namespace grasp
