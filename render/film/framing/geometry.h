#pragma once

#include <vector>

#include "film/tile_row.h"
#include "views/view.h"

namespace grasp {

/// Where the panel and the cards stand, relative to the term. A run keeps one arrangement
/// throughout.
struct Arrangement {
  /// Where the cards go, such as the store and the console.
  enum class Cards : std::uint8_t { WithPanel, BelowTerm, RightOfAll };
  Axis axis;  ///< The direction from the panel to the term.
  Cards cards;
};

/// The size of the panel and of all text, for some consecutive states.
struct Framing {
  /// Along the arrangement's axis, in device units; 0 if there is no panel.
  double panel_length = 0;
  double panel_font = 0;  ///< The size of the text on the panel and on the cards.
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
  double ch = 1;  ///< The width of a ch, in device units.
  double intensity = 1;

  Rect project(const Rect& rect) const {
    return {origin.x + rect.x * ch, origin.y + rect.y * ch, rect.width * ch, rect.height * ch};
  }
};
Placement mix(const Placement& from, const Placement& to, double t);

/// Works out the rooms and places of the panel, the cards and the term, for one arrangement in one
/// room.
class FramingGeometry {
 public:
  /// `cards` has the size of each card, in ch.
  FramingGeometry(Arrangement arrangement, Size room, const std::vector<Size>& cards,
                  const Look& look);

  Arrangement arrangement() const { return arrangement_; }
  /// The most room that each part may take under a framing.
  Sizes rooms(const Framing& framing) const;
  /// The width of a ch on the cards. Cards that would not fit get less than the framing asks for.
  double card_ch(const Framing& framing) const;
  /// The top left corner of each card, in ch from the corner of the whole group of cards.
  const std::vector<Point>& card_corners() const { return card_corners_; }

  /// The size that the three parts take together, with the least gaps between them.
  Size packed(const Sizes& sizes) const;
  /// A rectangle of the room for each part. `spread` shares the spare room out evenly around them.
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
  Axis card_axis_;  ///< The direction from the cards' neighbour to the cards.
  Size cards_;
  std::vector<Point> card_corners_;
};

}  // namespace grasp
