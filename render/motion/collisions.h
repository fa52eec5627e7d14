#pragma once

#include <span>

#include "motion/morph.h"

namespace grasp {

/// Fades each text as a text of higher rank comes near, so that the two are never printed over each
/// other. `placed_items` has one item for each sprite. Texts that are neighbours at rest do not
/// fade.
void fade_colliding_text(std::span<const Sprite> sprites, std::span<PlacedItem> placed_items);

/// Fades what is leaving or arriving while it lies outside the whole term, where it could run into
/// another view or the edge of the frame.
void fade_outside(const Rect& bounds, std::span<const Sprite> sprites,
                  std::span<PlacedItem> placed_items);

}  // namespace grasp
