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

  std::map<std::string, std::unique_ptr<Typeface>> typefaces_;  ///< Null for one not installed.
  std::map<std::pair<char32_t, Font>, Letter> letters_;
};

}  // namespace grasp
