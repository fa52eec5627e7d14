#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace grasp {

/// Code as a person would say it: "three minus one" for `(- 3 1)`. A part that would take too long
/// is called "this list" or the like. The code may be abridged. Recordings are named after these
/// words.
///
/// If `describes`, such a part is described instead: "a list that starts with times".
std::string speak_code(std::string_view code, bool describes = false);

/// Which of the punctuation marks in a name are said.
enum class Marks : std::uint8_t {
  None,
  Unusual,  ///< All but a hyphen between words and a final `?` or `!`.
  All,      ///< Every mark, and capital letters too.
};
std::string speak_name(const std::string& name, Marks marks);

/// `speak_code_exactly` is `speak_code` for the built-in voice, which cannot look at the caption as
/// a person can. It adds the words and pauses that tell `1.0` from `1`, or `(f (- n 1))` from `(-
/// (f n) 1)`.
using NameSpeaker = std::function<std::string(const std::string& name)>;
std::string speak_code_exactly(std::string_view code, const NameSpeaker& speak,
                               bool describes = false);

}  // namespace grasp
