#pragma once

#include <map>
#include <string>
#include <vector>

#include "paint/painter.h"
#include "trace/snapshot.h"
#include "views/diagram/diagram.h"
#include "views/diagram/router.h"
#include "words/wording.h"

namespace grasp {

// In ch.
constexpr double kCellSize = 2.2;  ///< The height of a cell, and its least width.
constexpr double kTextHeight = 1.8;
constexpr double kCellPadding = 0.55;
/// The radius of each of a procedure's two circles.
constexpr double kCircleRadius = 0.72;
/// The gap between two things where an arrow may have to turn.
constexpr double kArrowGap = 1.9;

/// A value as a diagram shows it: abridged text in a syntax colour, or else a thumbnail.
struct ValueLabel {
  std::string text;
  Ink ink = Ink::Text;
  double width = 0;
  std::shared_ptr<const Illustration> inset;
};
ValueLabel value_label_of(const Content& content, const Painter& measurer, double widest);

/// Collects the shapes and arrows of a diagram. Pointers are routed in `finish`, when all the
/// obstacles are known.
class DiagramBuilder {
 public:
  explicit DiagramBuilder(const Painter& measurer) : measurer_(measurer) {}

  const Painter& measurer() const { return measurer_; }
  double width_of(const std::string& text, Ink ink) const {
    return measurer_.measure(text, face_of(ink));
  }
  Size size() const { return diagram_.size; }
  /// Sets the intensity of everything that is added from now on.
  void set_intensity(double intensity) { intensity_ = intensity; }

  /// The reference is valid until the next shape is added.
  Shape& add(const Key& key, Shape::Form form, const Rect& rect, Tone tone);
  /// `at` is the middle of the text's left side.
  Shape& add_text(const Key& key, Point at, const std::string& text, Ink ink);
  Shape& add_centred(const Key& key, Point centre, const std::string& text, Ink ink);
  Shape& add_value(const Key& key, Point at, const ValueLabel& value);
  Shape& add_centred(const Key& key, Point centre, const ValueLabel& value);
  /// Arrows to the obstacle end at one of `end_ports`. With no such ports, they may end on any
  /// side.
  void add_obstacle(const Key& key, const Rect& rect, std::vector<ArrowPort> end_ports = {});
  void add_arrow(Arrow arrow);
  /// Adds an arrow for the router to find a path for, from one of `ports` to the arrow's target.
  /// With `side`, the arrow must end on that side of the target.
  void add_pointer(Arrow arrow, std::vector<ArrowPort> ports, std::optional<Heading> side = {});
  /// A line under all the rest, which says what is left out.
  void add_note(const std::string& text);

  Diagram finish();

 private:
  struct Pointer {
    Arrow arrow;
    std::vector<ArrowPort> starts;
    std::vector<ArrowPort> ends;
    std::optional<Heading> side;
    int target = 0;  ///< The index of the obstacle that the arrow ends on.
  };

  void find_ends(Pointer& pointer) const;

  const Painter& measurer_;
  Diagram diagram_;
  double intensity_ = 1;
  std::map<Key, std::vector<ArrowPort>> end_ports_;
  std::vector<Pointer> pointers_;
};

/// A count of calls, such as "1 call" or "2 calls".
std::string calls_counted(std::size_t count);
/// The note on what a diagram has no room for.
std::string not_shown(const std::string& things);

}  // namespace grasp
