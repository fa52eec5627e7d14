#pragma once

#include <array>
#include <utility>
#include <vector>

#include "style/theme.h"

namespace grasp {

/// The WCAG contrast ratio of two colours, from 1 to 21.
double contrast(Colour a, Colour b);

/// Colours that are worked out from a theme, so that a theme file need not name them. Each is
/// tinted or faded only as far as keeps the theme's contrast: 7:1 if the theme reaches that, and
/// otherwise 4.5:1.
class Shades {
 public:
  explicit Shades(const Theme& theme);

  /// The fill and the outline of a list that is data.
  Colour data_box;
  Colour data_box_line;
  /// The faded fill, and the faded inks, of code and data that only wait.
  Colour quiet_data_box;
  Colour quiet(Ink ink) const;

 private:
  std::vector<std::pair<Ink, Colour>> quiet_inks_;
};

/// The pairs of foreground and background colour that a film in this theme mixes, the most used
/// first.
std::vector<std::pair<Colour, Colour>> blends_of(const Theme& theme);

}  // namespace grasp
