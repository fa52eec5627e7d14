#pragma once

#include <array>
#include <utility>
#include <vector>

#include "style/theme.h"

namespace grasp {

/// By WCAG: from 1 to 21.
double contrast(Colour a, Colour b);

/// Colours that are worked out from a theme, so that a theme file need not name them. Each goes
/// only as far as keeps the contrast that the theme has: 7:1 if it reaches that, and
/// otherwise 4.5:1.
class Shades {
 public:
  explicit Shades(const Theme& theme);

  /// The paper of a list that is data.
  Colour data_box;
  Colour data_box_line;
  /// The same, and each ink, for what merely waits.
  Colour quiet_data_box;
  Colour quiet(Ink ink) const;

 private:
  std::vector<std::pair<Ink, Colour>> quiet_inks_;
};

/// The pairs of ink and paper that a film in this theme mixes, the most used first.
std::vector<std::pair<Colour, Colour>> blends_of(const Theme& theme);

}  // namespace grasp
