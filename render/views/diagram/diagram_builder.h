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
/// Of each of a procedure's two circles.
constexpr double kCircleRadius = 0.72;
/// Between two things, where an arrow may have to turn.
constexpr double kArrowGap = 1.9;

/// A value's text in at most so many ch, and its colour; or else its thumbnail.
struct ValueLabel {
  std::string text;
  Ink ink = Ink::Text;
  double width = 0;
  std::shared_ptr<const Illustration> inset;
};
ValueLabel value_label_of(const Content& content, const Painter& measurer, double widest);

/// A diagram in the making. Its pointers are routed last, when all that they go around is known.
class DiagramBuilder {
 public:
  explicit DiagramBuilder(const Painter& measurer) : measurer_(measurer) {}

  const Painter& measurer() const { return measurer_; }
  double width_of(const std::string& text, Ink ink) const {
    return measurer_.measure(text, face_of(ink));
  }
  Size size() const { return diagram_.size; }
  /// For all that is added from now on.
  void set_intensity(double intensity) { intensity_ = intensity; }

  /// The shape is good until the next is added.
  Shape& add(const Key& key, Shape::Form form, const Rect& rect, Tone tone);
  /// `at` is the middle of its left side.
  Shape& add_text(const Key& key, Point at, const std::string& text, Ink ink);
  Shape& add_centred(const Key& key, Point centre, const std::string& text, Ink ink);
  Shape& add_value(const Key& key, Point at, const ValueLabel& value);
  Shape& add_centred(const Key& key, Point centre, const ValueLabel& value);
  /// `docks` are where arrows may end on it. With none, they may end wherever they meet a side.
  void add_obstacle(const Key& key, const Rect& rect, std::vector<ArrowPort> end_ports = {});
  void add_arrow(Arrow arrow);
  /// An arrow whose path is yet to be found, from one of its ports to its target, or to one side of
  /// that.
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
    int target = 0;  ///< The index of that solid.
  };

  void find_ends(Pointer& pointer) const;

  const Painter& measurer_;
  Diagram diagram_;
  double intensity_ = 1;
  std::map<Key, std::vector<ArrowPort>> end_ports_;
  std::vector<Pointer> pointers_;
};

/// Such as "1 call" or "2 calls".
std::string calls_counted(std::size_t count);
/// The note on what a diagram has no room for.
std::string not_shown(const std::string& things);

}  // namespace grasp
