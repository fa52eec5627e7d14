#pragma once

#include <optional>
#include <span>
#include <string>

#include "runtime/images/image_value.h"
#include "runtime/primitives/arguments.h"

namespace grasp {

// Getters for the arguments of 2htdp/image's procedures. A getter named `_at` throws SchemeError
// for an argument of the wrong kind, and one named `_in` returns nothing.

/// The text of a string or a symbol, which this library treats alike. Empty for any other value.
std::string word_in(const Object* value);
/// The index of the value's text in `words`.
std::optional<std::size_t> choice_in(const Object* value, std::span<const std::string_view> words);
std::size_t choice_at(const Call& call, std::size_t index, std::span<const std::string_view> words);

constexpr std::string_view kDashNames[] = {"solid", "dot", "long-dash", "short-dash", "dot-dash"};
constexpr std::string_view kCapNames[] = {"round", "projecting", "butt"};
constexpr std::string_view kJoinNames[] = {"round", "bevel", "miter"};

const FigurePtr& figure_at(const Call& call, std::size_t index);
double real_at(const Call& call, std::size_t index);
double length_at(const Call& call, std::size_t index);
double positive_at(const Call& call, std::size_t index);
/// A whole number, exact or not.
int whole_at(const Call& call, std::size_t index, int least, int most);
/// A point from two consecutive arguments.
Point point_at(const Call& call, std::size_t index);
Size size_at(const Call& call, std::size_t index);
std::optional<Point> posn_in(const Object* value);

std::optional<Colour> colour_in(const Object* value);
Colour colour_at(const Call& call, std::size_t index);

/// How a shape is drawn.
struct FigureStyle {
  Colour colour;
  std::optional<Stroke> stroke;
};
/// The style of a line, from a colour or a pen.
FigureStyle line_at(const Call& call, std::size_t index);
/// The style from the last two arguments: a mode, and a colour or a pen.
FigureStyle figure_style_of(const Call& call);

/// A place on one axis of an image, such as "left" or "baseline".
enum class AxisPlace : std::uint8_t { Start, End, Middle, Pinhole, Baseline };
struct Alignment {
  AxisPlace x = AxisPlace::Middle;
  AxisPlace y = AxisPlace::Middle;
};
std::optional<AxisPlace> x_place_in(const Object* value);
std::optional<AxisPlace> y_place_in(const Object* value);
AxisPlace x_place_at(const Call& call, std::size_t index);
AxisPlace y_place_at(const Call& call, std::size_t index);
inline Alignment alignment_at(const Call& call, std::size_t index) {
  return {x_place_at(call, index), y_place_at(call, index + 1)};
}

}  // namespace grasp
