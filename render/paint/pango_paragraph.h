#pragma once

#include <pango/pango.h>

#include "paint/paragraph.h"

namespace grasp {

/// Breaks a paragraph into lines and puts its words in visual order, by Unicode's rules for both.
/// `layout` must be new and have its font set. A ch of that font is `units_per_ch` Pango units.
std::vector<TextRun> set_with_pango(const Paragraph& paragraph, PangoLayout* layout,
                                    double units_per_ch);

/// The font features that all text is shaped with: no ligatures and no contextual forms.
PangoAttribute* plain_glyphs();

}  // namespace grasp
