#pragma once

#include <map>
#include <memory>

#include "figure/graphics_backend.h"
#include "paint/typeface.h"

namespace grasp {

/// The letters of a program's images, with the measures that Racket gives them in DejaVu.
class LetterCache {
 public:
  /// Throws FontError if there is no DejaVu.
  Letter letter(char32_t character, const Font& font);

 private:
  Typeface& typeface_for(const Font& font);

  /// By family name. A family that is not installed has a null entry.
  std::map<std::string, std::unique_ptr<Typeface>> typefaces_;
  std::map<std::pair<char32_t, Font>, Letter> letters_;
};

}  // namespace grasp
