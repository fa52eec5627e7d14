#pragma once

#include <pango/pango.h>

#include "paint/paragraph.h"

namespace grasp {

/// Breaks a paragraph into lines and puts its words in visual order, by Unicode's rules for both.
/// `layout` is new and has its font, of which a ch is `units_per_ch` Pango units.
std::vector<TextRun> set_with_pango(const Paragraph& paragraph, PangoLayout* layout,
                                    double units_per_ch);

/// Sets the features that all text is shaped with.
PangoAttribute* plain_glyphs();

}  // namespace grasp
