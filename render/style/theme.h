#pragma once

#include <array>
#include <string_view>
#include <utility>
#include <vector>

#include "layout/layout.h"

namespace grasp {

/// A strong colour for lines, and a pale one of the same hue for text to stand on.
struct Accent {
  Colour line;
  Colour wash;
};

/// Every colour in a film.
struct Theme {
  Colour background;
  Colour panel;
  Colour text;
  Colour keyword;
  Colour procedure;
  Colour number;
  Colour string;
  Colour data;
  Colour cell;
  Colour comment;
  Colour edge;
  Accent redex;
  Accent value;
  Accent error;
  Accent limit;
  std::array<Accent, 4> arguments;

  Colour ink(Ink ink) const;
  const Accent& argument(int index) const { return arguments[index % arguments.size()]; }
};

/// The built-in themes by name, the default first.
const std::vector<std::pair<std::string_view, Theme>>& builtin_themes();

}  // namespace grasp
