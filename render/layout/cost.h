#pragma once

#include <utility>

namespace grasp {

/// How much worse a choice makes a film for a viewer in the back row. The size of text, folds, line
/// breaks, changes of framing and what a diagram hides are all judged in this one unit, so that any
/// of them can be traded for another.
///
/// One unit is about the harm of showing one state in 40-pixel text, in a 1080p frame. Comfortable
/// text of 43 pixels costs 0.62, and the smallest, of 29, costs 4. A cost is paid again in every
/// state that it applies to, except the cost of a change, which is paid once.
///
/// The values are judgements, and only their ratios matter. This file has those that apply to every
/// film. A cost that belongs to one view stands in that view's folder, such as kTreeStyles in
/// views/calls/. After changing a value, look at the films of tests/lectures/, for which
/// tests/film/framing_test.cpp sets the least sizes of text.
using Cost = double;

/// How ugly some line breaks are, where 1 is as bad as one more row. The Typesetter compares breaks
/// in this unit, and kCostPerPenalty converts the result to a Cost.
using Penalty = double;

// The size of text, in pixels of a 1080p frame.

/// The planner chooses no smaller text. What cannot be folded to fit at this size is scaled down.
constexpr double kLeastFont = 29;
/// Larger text than this gains little, and smaller text soon becomes hard to read.
constexpr double kComfortableFont = 43;

/// Points of the curve from a size of text to its cost. Going from 61 down to 43 costs only 0.32,
/// so text shrinks that far before anything that matters is folded. The next size down, 39, costs
/// 0.53 more, which is dearer than folding comments, long lists or unreached clauses.
constexpr std::pair<double, Cost> kTextSizeCosts[] = {
    {0, 100},  {kLeastFont, 4}, {32, 2.8},  {36.5, 1.5}, {39, 1.15}, {kComfortableFont, 0.62},
    {48, 0.5}, {61, 0.3},       {78, 0.16}, {116, 0}};

/// Diagrams have so much to hide that, by the curve alone, most of their runs would be shown in the
/// smallest text. So beside diagrams each pixel below kComfortableFont costs a little more, and
/// each pixel below kLeastFontWithDiagrams costs about as much as hiding a twentieth of a diagram.
constexpr double kLeastFontWithDiagrams = 36.5;
constexpr Cost kCostPerPixelBelowComfort = 0.06;
constexpr Cost kCostPerPixelBelowLeast = 0.7;

// Folds, in the order of Fold::Tier.

/// The cost of folding a term as far as some tier.
struct FoldCost {
  Cost at_least;  ///< Paid for the last tier that is used.
  Cost by_share;  ///< Paid for every tier that is used, times the share of the term that it hides.
};

/// A student reads a definition as a whole, so most folds cost more there than in the term.
struct TierCosts {
  FoldCost in_term;
  FoldCost in_definition;
};

/// These folds hide nothing that the step is about, so each is cheaper than going from 43 to 39.
constexpr TierCosts kCommentsCost{{0.1, 0}, {0.1, 0}};
constexpr TierCosts kThumbnailsCost{{0.1, 0}, {0.1, 0}};
constexpr TierCosts kLongListsCost{{0.1, 0.3}, {0.1, 0.3}};
constexpr TierCosts kClausesCost{{0.15, 0.4}, {0.2, 0.4}};
/// In the term, waiting operands and copies are worth about one size of text below 43, and in a
/// definition two or more.
constexpr TierCosts kWaitingCost{{0.3, 1}, {0.8, 3}};
constexpr TierCosts kCopiesCost{{0.35, 0.6}, {1.0, 0.6}};
/// The inside of the focus and its context explain the step. To keep them, the term's text goes
/// down to about 36.5, and a definition's further still.
constexpr TierCosts kInnerCost{{0.8, 1}, {1.5, 1}};
constexpr TierCosts kContextCost{{1.0, 2}, {3.0, 2}};
/// Dearer than the smallest text, so the focus folds only if it fits at no size.
constexpr TierCosts kFocusCost{{20, 4}, {20, 4}};
/// The least cost of a term that no fold makes fit, and that must be scaled down. Dearer than any
/// fold, so that scaling is the last resort.
constexpr Cost kCostIfShrunk = 100;

// Line breaks.

/// A few rows' worth of ugly breaks cost as much as one of the cheap folds.
constexpr Cost kCostPerPenalty = 0.08;
/// The limit on the cost of the term's breaks. The limit is below kContextCost, so however ugly the
/// breaks are, they are better than losing the context. A definition's breaks have no limit.
constexpr Cost kMostCostOfBreaks = 0.8;

// The weights of the parts of a frame, where the term has the weight 1.

/// The definition panel is for reference, so it gives way to the term.
constexpr double kPanelWeight = 0.8;
/// The cards, such as the store and the console, count for this share of the panel's weight.
constexpr double kCardsWeight = 0.5;
/// A user who asks for a diagram wants to see it, so the term gives way to the diagrams.
constexpr double kDiagramPaneWeight = 1.3;
/// The cost of dropping the panel to make room for diagrams. The value is that of the smallest
/// text, so the panel goes only if keeping it would be as bad as that.
constexpr Cost kCostWithoutPanel = 4;

// Changes of framing, each paid once.

/// A change of the term's size distracts. A span of 14 states must save about 0.14 a state to pay
/// for a change, which is the gain from 61 to 78 pixels.
constexpr Cost kCostOfChange = 2;
/// A change of the panel moves everything on screen, and costs this many times kCostOfChange more.
constexpr double kPanelChangeFactor = 1.5;
/// The cost of a change for the first or the last state alone, to be divided by the run's steps.
/// The shorter the run, the less its framing should change: the cost is 2 at 6 steps, and 0.2
/// at 60.
constexpr Cost kCostOfChangeAtEnds = 12;
/// What the diagrams must gain to take over most of the frame in the recap: about one size of text.
constexpr Cost kCostOfRecapDivision = 0.6;

// Diagrams.

/// Hiding anything at all costs nearly as much as going from 43 to 39 pixels. Hiding everything
/// costs more than the smallest text.
constexpr Cost kCostOfHidingAny = 0.4;
constexpr Cost kCostOfHidingAll = 5;
/// The finished diagram is the one that a viewer studies, so hiding counts this many times there.
constexpr double kHidingWeightWhenFinished = 4;
/// A handout is read from close by, so any size of text is better than hiding something.
constexpr double kHidingWeightInHandout = 1000;
/// The cost of scaling a diagram down to half its planned size. Even a tenth off costs more than
/// kCostOfHidingAll, so in an ordinary state a diagram hides what it can before it is scaled.
constexpr Cost kCostOfHalvingDiagram = 60;

}  // namespace grasp
