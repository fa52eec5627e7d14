#pragma once

#include <optional>

#include "motion/morph.h"
#include "style/look.h"
#include "views/definition/excerpt.h"

namespace grasp {

/// An excerpt as it is laid out.
struct ExcerptLayout {
  Excerpt excerpt;
  Layout layout;

  LaidOut laid_out() const { return {*excerpt.definition, layout}; }
};

/// The animation from one excerpt to another, planned once for all its frames.
struct ExcerptTransition {
  ExcerptLayout from;
  ExcerptLayout to;
  std::optional<Morph> morph;  ///< Set if both excerpts show the same definition.
};

/// Draws the card at a progress from 0 to 1.
void draw_excerpt_transition(Painter& painter, const ExcerptTransition& transition, double progress,
                             bool highlights, const Look& look);

}  // namespace grasp
