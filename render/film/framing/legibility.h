#pragma once

#include "layout/cost.h"

namespace grasp {

// Sizes of text, in pixels of a 1080p frame. Neighbouring sizes differ by 7 to 16 per cent.

/// The sizes that the planner tries for the panel, the cards and the diagrams, and for the term.
constexpr double kPanelFonts[] = {kLeastFont, 32, 36.5, 39, 43, 48, 54};
constexpr double kTermFonts[] = {kLeastFont, 32, 36.5, 39, 43, 48, 54, 61, 69, 78};
/// Further sizes for the term in a run's first and last picture, and throughout a very short run.
constexpr double kLargeFonts[] = {88, 100, 116};

/// The cost of showing a state in text of this size: kTextSizeCosts, interpolated.
Cost cost_of_text_size(double font);

/// The cost of a text size in a frame that has diagrams too, which is steeper below
/// kComfortableFont.
Cost cost_of_text_size_with_diagrams(double font);

/// The factor on the cost of folding, for text of this size. Hiding something is worse beside text
/// that is larger than it needs to be: the factor is 1 up to kComfortableFont, and about 4 at 61.
double weight_of_hiding(double font);

}  // namespace grasp
