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
    Cell,   ///< The box that holds a value.
    Value,  ///< The text of a value.
    Title,
    Name,
    Mark,
    Note,
    Pointer,
    Link,   ///< An arrow to a parent, or from a procedure to its frame.
    Trail,  ///< A lit copy of a link.
  };
  /// The kind of thing that `id` identifies.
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
  /// Identifies a value. A new text moves here from a text with the same token in the diagram
  /// before.
  std::uint64_t token = 0;
  /// The shape appears at the start of a morph and not at the end, since a flight leaves from it.
  bool departs = false;
  /// A thumbnail that is drawn in place of the text.
  std::shared_ptr<const Illustration> inset;
};

struct Arrow {
  Key key;
  Key target;  ///< The obstacle that the arrow ends on.
  std::vector<Point> path;
  Tone tone = Tone::Plain;
  bool has_dot = false;
  bool has_head = true;
  double intensity = 1;
  /// The phase of a morph in which a new arrow grows, if that is not the usual phase.
  std::optional<Phase> grows;
};

/// The outline of a whole thing, such as a frame or a pair. No two obstacles overlap, and no arrow
/// passes through one.
struct Obstacle {
  Key key;
  Rect rect;
};

/// Keyed shapes and arrows, in ch from the top left corner.
struct Diagram {
  std::vector<Shape> shapes;  ///< In drawing order.
  std::vector<Arrow> arrows;
  std::vector<Obstacle> obstacles;
  Size size;

  /// The shape with this key, or null.
  const Shape* shape(const Key& key) const {
    const auto found = std::ranges::find(shapes, key, &Shape::key);
    return found == shapes.end() ? nullptr : &*found;
  }
};

}  // namespace grasp
