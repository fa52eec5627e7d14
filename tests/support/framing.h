#pragma once

#include <vector>

#include "film/film.h"
#include "film/workspace.h"
#include "support/hard_cases.h"

namespace grasp {

inline std::vector<const Workspace*> workspaces_of(const Film& film) {
  std::vector<const Workspace*> all;
  for (const Film::TimedScene& timed : film.timed_scenes()) {
    timed.tile->each([&](const Tile& tile) {
      if (const auto* workspace = dynamic_cast<const Workspace*>(&tile)) all.push_back(workspace);
    });
  }
  return all;
}

/// The font size of a text, in pixels. One ch of the default font is 0.6 of that size.
inline double font_of(const Mark& text) { return text.rect.width / 0.6; }

/// All the text of a picture, with a space after each mark.
inline std::string words_of(const Picture& picture) {
  std::string text;
  for (const Mark& mark : picture.marks) text += mark.text.empty() ? "" : mark.text + " ";
  return text;
}

}  // namespace grasp
