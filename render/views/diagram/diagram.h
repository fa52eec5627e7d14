#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "figure/geometry.h"
#include "layout/drawings/illustration.h"
#include "layout/layout.h"
#include "style/phases.h"

namespace grasp {

/// Names a shape or an arrow from one diagram to the next.
struct Key {
  enum class Part : std::uint8_t {
    Body,
    Cell,   ///< The place of a value,
    Value,  ///< and its text.
    Title,
    Name,
    Mark,
    Note,
    Pointer,
    Link,   ///< To a parent, or from a procedure to its frame.
    Trail,  ///< A lit copy of a link.
  };
  /// What the id is of.
  enum class Owner : std::uint8_t { Object, Frame, Variable, Call, Stub, Diagram };

  Owner owner = Owner::Diagram;
  std::uint64_t id = 0;
  Part part = Part::Body;
  int index = 0;

  Key with(Part other, int at = 0) const { return {owner, id, other, at}; }
  auto operator<=>(const Key&) const = default;
};

/// What a shape or an arrow means, which decides its colours.
enum class Tone : std::uint8_t {
  Plain,
  Card,  ///< A frame, or a call that has returned.
  Waiting,
  Current,
  Value,
  Noted,  ///< Being read or written.
  Repeated,
  Abandoned,
  Ghost,
};

struct Shape {
  enum class Form : std::uint8_t {
    Box,
    Circle,
    Slash,  ///< From the lower left corner to the upper right: the empty list.
    Text,   ///< On one line that fills `rect`.
  };
  Key key;
  Form form = Form::Box;
  Rect rect;
  Tone tone = Tone::Plain;
  std::string text;
  Ink ink = Ink::Text;
  double intensity = 1;
  std::uint64_t token = 0;  ///< A text with the same one in the diagram before moves here.
  bool departs = false;     ///< It comes at the start of a morph, since a flight leaves from it.
  std::shared_ptr<const Illustration> inset;  ///< What is drawn in place of its text.
};

struct Arrow {
  Key key;
  Key target;  ///< The solid that it ends on.
  std::vector<Point> path;
  Tone tone = Tone::Plain;
  bool has_dot = false;
  bool has_head = true;
  double intensity = 1;
  /// The part of a morph in which it grows, if it is new and not as usual.
  std::optional<Phase> grows;
};

/// The outline of a whole thing, such as a frame or a pair. No two overlap, and no arrow passes
/// through one.
struct Obstacle {
  Key key;
  Rect rect;
};

/// Keyed shapes and arrows, in ch from the top left corner.
struct Diagram {
  std::vector<Shape> shapes;  ///< The lowest first.
  std::vector<Arrow> arrows;
  std::vector<Obstacle> obstacles;
  Size size;

  /// Null if there is none.
  const Shape* shape(const Key& key) const {
    const auto found = std::ranges::find(shapes, key, &Shape::key);
    return found == shapes.end() ? nullptr : &*found;
  }
};

}  // namespace grasp
