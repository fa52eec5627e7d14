#pragma once

#include "film/tile_row.h"

namespace grasp {

/// How a room is shared between the panels and the term.
struct Split {
  Axis axis;  ///< Of the panels among themselves.
  Size panels;
  Rect term;
};

/// The panels above the term or beside it: whichever leaves both larger. `natural` is the size of
/// the largest term, in ch.
Split best_split(Size room, const TileRow& panels, Size natural, const Look& look);

}  // namespace grasp
