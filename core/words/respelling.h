#pragma once

#include <set>
#include <string>
#include <string_view>

namespace grasp {

/// English in the spelling that makes the built-in voice say what is meant.
struct Respelling {
  std::string text;             ///< In ASCII, with words in place of signs.
  std::set<char32_t> unspoken;  ///< Characters that were left out, as English has no word for them.
};
Respelling respell(std::string_view line);

/// Respells a word of code, where `a` is a letter and not the article.
std::string respell_letter(const std::string& word);
/// The name of each ASCII mark, as in "star slash" for `*/`.
std::string spell_marks(std::string_view marks);

}  // namespace grasp
