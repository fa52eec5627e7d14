#pragma once

#include <string>
#include <string_view>

namespace grasp {

/// A number as it is said aloud. Whole numbers become words in English, and stay digits in other
/// languages.
std::string speak_number(std::string_view spelling);
/// Like `speak_number`, but `1.0` is not "one", `0.0001` is not "about zero", and an exponent is
/// said in words.
std::string speak_number_exactly(std::string_view spelling);

}  // namespace grasp
