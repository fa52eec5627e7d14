#pragma once

namespace grasp {

// Sizes of text, in pixels of a 1080p frame.

/// No text is planned smaller.
constexpr double kLeastFont = 29;
constexpr double kPanelFonts[] = {kLeastFont, 32, 36.5, 39, 43, 48, 54};
constexpr double kTermFonts[] = {kLeastFont, 32, 36.5, 39, 43, 48, 54, 61, 69, 78};
/// For a run's first and last picture.
constexpr double kLargeFonts[] = {88, 100, 116};

/// What the back row loses to text of a size. It is the planner's unit of loss: steep below a
/// comfortable size, and nearly flat above it.
double cost_of_text_size(double font);

/// The same in a frame that has diagrams too. There is so much to fold there that the back row
/// would otherwise pay for most of the run.
double cost_of_text_size_with_diagrams(double font);

/// Hiding something is worse beside text that is larger than it needs to be.
double weight_of_hiding(double font);

}  // namespace grasp
