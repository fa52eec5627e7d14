#include "words/numerals.h"

#include <algorithm>
#include <cstdint>

#include "words/wording.h"

namespace grasp {
namespace {

constexpr std::size_t kMostSpokenDigits = 9;
constexpr std::size_t kMostSpokenDecimals = 3;

bool is_digits(std::string_view text) {
  return std::ranges::all_of(text, [](char letter) { return letter >= '0' && letter <= '9'; });
}

std::string english_number(std::uint32_t number) {
  constexpr const char* kSmall[] = {"zero",    "one",     "two",       "three",    "four",
                                    "five",    "six",     "seven",     "eight",    "nine",
                                    "ten",     "eleven",  "twelve",    "thirteen", "fourteen",
                                    "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
  constexpr const char* kTens[] = {"twenty", "thirty",  "forty",  "fifty",
                                   "sixty",  "seventy", "eighty", "ninety"};
  constexpr std::pair<std::uint32_t, const char*> kPowers[] = {
      {1'000'000, " million"}, {1000, " thousand"}, {100, " hundred"}};
  const auto rest = [&](std::uint32_t unit) {
    return number % unit == 0 ? "" : " " + english_number(number % unit);
  };
  for (const auto& [unit, name] : kPowers) {
    if (number >= unit) return english_number(number / unit) + name + rest(unit);
  }
  return number < 20 ? kSmall[number] : kTens[number / 10 - 2] + rest(10);
}

std::string speak_whole(std::string_view digits) {
  if (digits.size() > kMostSpokenDigits)
    return worded("a number of {count} digits",
                  {{"count", speak_whole(std::to_string(digits.size()))}});
  if (!is_worded_in_english()) return std::string(digits);
  return english_number(static_cast<std::uint32_t>(std::stoul("0" + std::string(digits))));
}

std::string with_decimals(std::string_view whole, std::string_view decimals) {
  std::string digits;
  for (const char digit : decimals)
    digits += (digits.empty() ? "" : " ") + speak_whole({&digit, 1});
  return worded("{whole} point {digits}", {{"whole", speak_whole(whole)}, {"digits", digits}});
}

std::string speak_decimal(std::string_view whole, std::string_view decimals, bool is_exact) {
  const std::size_t zeros = decimals.find_first_not_of('0');
  const bool is_whole = zeros == std::string_view::npos;
  if (is_exact && is_whole) return with_decimals(whole, "0");
  const bool is_tiny = is_exact && whole == "0" && zeros < kMostSpokenDigits;
  const std::size_t most = std::max(kMostSpokenDecimals, is_tiny ? zeros + 1 : 0);
  const std::string number =
      is_whole ? speak_whole(whole) : with_decimals(whole, decimals.substr(0, most));
  return decimals.size() > most ? worded("about {number}", {{"number", number}}) : number;
}

std::string speak_real(std::string_view spelling, bool is_exact) {
  if (spelling.starts_with("#i") || spelling.starts_with("#e")) spelling.remove_prefix(2);
  if (spelling.starts_with('+')) spelling.remove_prefix(1);
  if (spelling.starts_with('-'))
    return worded("minus {number}", {{"number", speak_real(spelling.substr(1), is_exact)}});
  if (is_digits(spelling)) return speak_whole(spelling);
  if (is_exact && spelling == "inf.0") return worded("infinity", {});
  if (is_exact && spelling == "nan.0") return worded("not a number", {});
  if (const std::size_t e = spelling.find_first_of("eE");
      is_exact && e != std::string_view::npos && !spelling.starts_with('#'))
    return worded("{number} e {power}", {{"number", speak_real(spelling.substr(0, e), true)},
                                         {"power", speak_real(spelling.substr(e + 1), true)}});
  const std::size_t at = std::min(spelling.find_first_of("./"), spelling.size() - 1);
  const std::string_view left = spelling.substr(0, at);
  const std::string_view right = spelling.substr(at + 1);
  if (!is_digits(left) || !is_digits(right) || (is_exact && spelling[at] == 'i'))
    return std::string(spelling);
  if (spelling[at] == '.') return speak_decimal(left, right, is_exact);
  return worded("{above} over {below}",
                {{"above", speak_whole(left)}, {"below", speak_whole(right)}});
}

}  // namespace

std::string speak_number(std::string_view spelling) { return speak_real(spelling, false); }

std::string speak_number_exactly(std::string_view spelling) { return speak_real(spelling, true); }

}  // namespace grasp
