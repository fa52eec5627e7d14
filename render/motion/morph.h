#pragma once

#include <span>
#include <vector>

#include "layout/layout.h"
#include "style/phases.h"
#include "trace/links.h"

namespace grasp {

/// A piece where it is at one moment.
struct PlacedItem {
  const LayoutItem* item = nullptr;
  Rect rect;
  double scale = 1;  ///< Of its text or its pen, about the centre of `rect`.
  double intensity = 1;
  NodeId before = kNoNode;  ///< The nodes that it is on either side.
  NodeId after = kNoNode;
  /// How far a box has a lid and a floor, as that of a promise or a continuation does.
  double shut = item != nullptr && item->is_box() && item->ink == Ink::Cell ? 1 : 0;
  double nesting = item != nullptr ? item->nesting : 0;
  /// How far it is drawn as something that merely waits.
  double quiet = 0;
  double turn = 0;  ///< Of a figure, in degrees.
};

/// One piece's part in a morph.
struct Sprite {
  enum class Action : std::uint8_t {
    Move,      ///< The same on both sides, and drawn once.
    Split,     ///< A further copy of something that moves.
    Dissolve,  ///< Gone before anything runs into it.
    Emerge,    ///< Arrives once there is room.
    Grow,      ///< A part of what an atom opens into.
    FadeOut,   ///< The two halves of a change from one thing into another, on one path.
    FadeIn,
    Join,    ///< An image on its way to its place in a new one,
    Settle,  ///< which takes over once its parts are there.
  };
  Action action;
  PlacedItem from;
  PlacedItem to;
  double lift = 0;          ///< How far its path bows down, or up if negative, to pass another.
  double rank = 0;          ///< Where two texts meet, the one of lower rank gives way.
  bool is_on_pill = false;  ///< On a pill, where the old stays until the new is there.

  PlacedItem at(double progress, const morph_phase::Change& change = morph_phase::kOutThenIn) const;
};

/// A term with its layout.
struct LaidOut {
  const Term& term;
  const Layout& layout;
};

/// The way from one layout to the next, planned once. It points into both layouts.
class Morph {
 public:
  /// `landed` are the new nodes that come on a pill.
  Morph(LaidOut before, LaidOut after, const Correspondence& links,
        std::span<const Tint> landed = {});

  /// Everything to draw, at a progress from 0 to 1. No text is printed over another.
  std::vector<PlacedItem> at(double progress) const;
  /// The same in the plain picture, where texts fade through each other.
  std::vector<PlacedItem> crossing_at(double progress) const;
  /// How far a new node is then off its straight path.
  double lift(NodeId node, double progress) const;
  const std::vector<Sprite>& sprites() const { return sprites_; }

 private:
  std::vector<Sprite> sprites_;
  std::vector<double> lifts_;  ///< For each new node.
  Rect from_;                  ///< The whole term, before and after.
  Rect to_;
};

/// A layout at rest, which is `after` to the step that made it and `before` to the next.
std::vector<PlacedItem> still(const Layout& layout);

}  // namespace grasp
