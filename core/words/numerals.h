#pragma once

#include <string>
#include <string_view>

namespace grasp {

/// A number's spelling as it is said. Whole numbers are words in English, and otherwise stay
/// digits.
std::string speak_number(std::string_view spelling);
/// The same, but `1.0` is not "one", `0.0001` is not "about zero", and an exponent is in words.
std::string speak_number_exactly(std::string_view spelling);

}  // namespace grasp
