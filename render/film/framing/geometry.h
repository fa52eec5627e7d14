#pragma once

#include <vector>

#include "film/tile_row.h"
#include "views/view.h"

namespace grasp {

/// How the views stand to each other. It lasts for a whole run.
struct Arrangement {
  /// Where the cards go, such as the store and the console.
  enum class Cards : std::uint8_t { WithPanel, BelowTerm, RightOfAll };
  Axis axis;  ///< From the panel to the term.
  Cards cards;
};

/// How the frame is shared during one stretch.
struct Framing {
  double panel_length = 0;  ///< Along the axis, in device units; 0 if there is no panel.
  double panel_font = 0;    ///< Of the cards too.
  double term_font = 0;
  bool has_cards = true;

  bool has_same_panel(const Framing& other) const {
    return panel_length == other.panel_length && panel_font == other.panel_font &&
           has_cards == other.has_cards;
  }
};

/// A size in device units for each of the three parts of a frame.
struct Sizes {
  Size panel;
  Size cards;
  Size term;
};

/// Where a view is drawn.
struct Placement {
  Point origin;
  double ch = 1;  ///< In device units.
  double intensity = 1;

  Rect project(const Rect& rect) const {
    return {origin.x + rect.x * ch, origin.y + rect.y * ch, rect.width * ch, rect.height * ch};
  }
};
Placement mix(const Placement& from, const Placement& to, double t);

/// The geometry of an arrangement in a room.
class FramingGeometry {
 public:
  /// `cards` has their sizes in ch.
  FramingGeometry(Arrangement arrangement, Size room, const std::vector<Size>& cards,
                  const Look& look);

  Arrangement arrangement() const { return arrangement_; }
  /// The most that each part may take in a shot.
  Sizes rooms(const Framing& framing) const;
  /// The width of a ch on the cards, which is less than the shot asks for if they are too large.
  double card_ch(const Framing& framing) const;
  /// Of each card, in ch from the corner of them all.
  const std::vector<Point>& card_corners() const { return card_corners_; }

  /// All that parts of these sizes take together.
  Size packed(const Sizes& sizes) const;
  /// The parts of the room for them, with what is to spare shared out evenly.
  struct Areas {
    Rect panel;
    Rect cards;
    Rect term;
  };
  Areas spread(const Sizes& sizes) const;

 private:
  Size joined(Axis axis, Size a, Size b) const;
  Size without(Axis axis, Size room, Size taken) const;
  std::pair<Rect, Rect> split(Axis axis, const Rect& room, Size a, Size b) const;
  bool cards_share_panel(const Framing& framing) const;
  Size panel_side(const Framing& framing, Size room) const;

  Arrangement arrangement_;
  Size room_;
  const Look& look_;
  Axis card_axis_;  ///< From the cards' neighbour to them.
  Size cards_;
  std::vector<Point> card_corners_;
};

}  // namespace grasp
