#include "runtime/text/letters.h"

#include <unicase.h>
#include <unictype.h>

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

namespace grasp {
namespace {

bool in_categories(char32_t c, std::uint32_t mask) {
  return uc_is_general_category_withtable(c, mask);
}

std::u32string map_case(std::u32string_view text, decltype(&u32_toupper) mapping) {
  if (text.empty()) return {};
  const std::vector<std::uint32_t> codes(text.begin(), text.end());
  std::size_t size = 0;
  const std::unique_ptr<std::uint32_t, decltype(&std::free)> mapped(
      mapping(codes.data(), codes.size(), nullptr, nullptr, nullptr, &size), &std::free);
  if (!mapped) throw std::bad_alloc();
  return {mapped.get(), mapped.get() + size};
}

}  // namespace

bool is_letter(char32_t c) { return in_categories(c, UC_CATEGORY_MASK_L); }
bool is_digit(char32_t c) { return in_categories(c, UC_CATEGORY_MASK_Nd); }
bool is_upper_case(char32_t c) { return in_categories(c, UC_CATEGORY_MASK_Lu); }
bool is_lower_case(char32_t c) { return in_categories(c, UC_CATEGORY_MASK_Ll); }

bool is_blank(char32_t c) {
  return (c >= '\t' && c <= '\r') || in_categories(c, UC_CATEGORY_MASK_Z);
}

bool is_graphic(char32_t c) {
  return in_categories(c, UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_M | UC_CATEGORY_MASK_N |
                              UC_CATEGORY_MASK_P | UC_CATEGORY_MASK_S);
}

std::optional<int> digit_value(char32_t c) {
  if (!is_digit(c)) return std::nullopt;
  return uc_decimal_value(c);
}

char32_t upcase(char32_t c) { return uc_toupper(c); }
char32_t downcase(char32_t c) { return uc_tolower(c); }

char32_t foldcase(char32_t c) {
  // Turkish has an I with a dot and an i without, and neither is the other case of `i`.
  return c == U'\u0130' || c == U'\u0131' ? c : downcase(upcase(c));
}

std::u32string upcase_text(std::u32string_view text) { return map_case(text, u32_toupper); }
std::u32string downcase_text(std::u32string_view text) { return map_case(text, u32_tolower); }
std::u32string foldcase_text(std::u32string_view text) { return map_case(text, u32_casefold); }

}  // namespace grasp
