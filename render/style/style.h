#pragma once

#include <map>
#include <string>

#include "style/theme.h"

namespace grasp {

/// Which of the views' switches are on, by name. A switch that is not named follows `by_default`.
struct Switches {
  bool by_default = true;
  std::map<std::string, bool, std::less<>> chosen;

  bool is_on(std::string_view name) const {
    const auto found = chosen.find(name);
    return found == chosen.end() ? by_default : found->second;
  }
  /// Every switch is off, which leaves only the term.
  static Switches bare() { return {false}; }
};

/// How a film looks.
struct Style {
  Theme theme = builtin_themes().front().second;
  Indent indent = Indent::Aligned;
  Switches switches;
  std::string title;
  bool transparent = false;
  /// Whether the film is for a web page, which has the caption and the counter as text of its own.
  bool on_page = false;
  bool controls = false;  ///< Whether the Player's buttons are drawn.
};

}  // namespace grasp
