#pragma once

#include <string>

#include "style/theme.h"

namespace grasp {

/// Which parts of the lesson are shown around and on the expression.
struct Parts {
  bool highlight = true;
  bool panel = true;
  bool caption = true;
  bool counter = true;
  bool progress = true;
  bool store = true;
  bool console = true;
};
constexpr Parts kBare{false, false, false, false, false, false, false};

/// How a film looks.
struct Style {
  Theme theme = builtin_themes().front().second;
  Indent indent = Indent::Aligned;
  Parts parts;
  std::string title;
  bool transparent = false;
  bool controls = false;  ///< Whether the Player's buttons are drawn.
};

}  // namespace grasp
