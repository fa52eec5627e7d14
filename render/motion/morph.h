#pragma once

#include <span>
#include <vector>

#include "layout/layout.h"
#include "style/phases.h"
#include "trace/links.h"

namespace grasp {

/// A layout item with its place and look at one moment of an animation.
struct PlacedItem {
  const LayoutItem* item = nullptr;
  Rect rect;
  double scale = 1;  ///< The scale of the text or of the pen, about the centre of `rect`.
  double intensity = 1;
  /// The item's node in the term before the step, and in the term after it.
  NodeId before = kNoNode;
  NodeId after = kNoNode;
  /// From 0 to 1, how far a box is closed at the top and bottom, as a promise's or a continuation's
  /// is.
  double shut = item != nullptr && item->is_box() && item->ink == Ink::Cell ? 1 : 0;
  double nesting = item != nullptr ? item->nesting : 0;
  /// From 0 to 1, how far the item has the faded colours of code that only waits.
  double quiet = 0;
  double turn = 0;  ///< A figure's rotation, in degrees.
};

/// The path and the fading of one layout item during a morph.
struct Sprite {
  enum class Action : std::uint8_t {
    Move,      ///< The item is in both layouts.
    Split,     ///< A further copy of something that moves.
    Dissolve,  ///< The item fades out before anything runs into it.
    Emerge,    ///< The item fades in once there is room.
    Grow,      ///< A part of the list that an atom opens into.
    /// One thing turns into another: the old fades out and the new fades in, on one path.
    FadeOut,
    FadeIn,
    Join,    ///< An image on its way to its place in a new image.
    Settle,  ///< The new image, which appears once its parts have joined.
  };
  Action action;
  PlacedItem from;
  PlacedItem to;
  double lift = 0;  ///< How far the path bows down, or up if negative, to pass another sprite.
  double rank = 0;  ///< Where two texts meet, the one of lower rank fades.
  /// On a pill, old and new text cross-fade, so that the pill is never blank.
  bool is_on_pill = false;

  PlacedItem at(double progress, const morph_phase::Change& change = morph_phase::kOutThenIn) const;
};

/// A term with its layout.
struct LaidOut {
  const Term& term;
  const Layout& layout;
};

/// The animation from one layout to the next, planned once. A Morph points into both layouts.
class Morph {
 public:
  /// `landed` are the new nodes that arrive on a pill, which is the shape in an argument's colour.
  Morph(LaidOut before, LaidOut after, const Correspondence& links,
        std::span<const Tint> landed = {});

  /// Everything to draw, at a progress from 0 to 1. No text is printed over another.
  std::vector<PlacedItem> at(double progress) const;
  /// Like `at`, for the plain picture, where texts fade through each other.
  std::vector<PlacedItem> crossing_at(double progress) const;
  /// How far a new node is below its straight path at this progress.
  double lift(NodeId node, double progress) const;
  const std::vector<Sprite>& sprites() const { return sprites_; }

 private:
  std::vector<Sprite> sprites_;
  std::vector<double> lifts_;  ///< For each new node.
  Rect from_;  ///< The bounds of the whole term before the step. `to_` has the bounds after it.
  Rect to_;
};

/// A layout at rest. Each item has its own node as both `before` and `after`.
std::vector<PlacedItem> still(const Layout& layout);

}  // namespace grasp
