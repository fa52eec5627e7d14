#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "runtime/text/letters.h"
#include "syntax/code_points.h"

namespace grasp {
namespace {

constexpr std::u32string_view kDigits = U"0123456789abcdefghijklmnopqrstuvwxyz";

// Guile ignores case by converting to upper case, which sorts `_` after the letters.
char32_t caseless_at(const Call& call, std::size_t index) {
  return upcase(character_at(call, index));
}

template <bool (*Test)(char32_t)>
Value class_test(Call& call) {
  return boolean(Test(character_at(call, 0)));
}

template <char32_t (*Change)(char32_t)>
Value recased(Call& call) {
  return make<Character>(Change(character_at(call, 0)));
}

Value from_code(Call& call) {
  constexpr std::size_t kLastCode = 0x10FFFF;
  const auto code = static_cast<char32_t>(bounded_at(call, 0, "a code", 0, kLastCode));
  if (!is_scalar_value(code)) call.reject(0, "the code of a Unicode character");
  return make<Character>(code);
}

Value decimal_digit(Call& call) {
  const std::optional<int> value = digit_value(character_at(call, 0));
  return value ? fixnum(*value) : boolean(false);
}

std::size_t radix_of(const Call& call) {
  return call.size() > 1 ? bounded_at(call, 1, "a radix", 2, kDigits.size()) : 10;
}

Value to_digit(Call& call) {
  const char32_t c = character_at(call, 0);
  const std::size_t value = kDigits.find(c < 0x80 ? downcase(c) : c);
  return value < radix_of(call) ? from_size(value) : boolean(false);
}

Value from_digit(Call& call) {
  const std::size_t value = count_at(call, 0);
  return value < radix_of(call) ? make<Character>(kDigits[value]) : boolean(false);
}

constexpr PrimitiveSpec kCharactersFamily[] = {
    {"char?", {1, 1}, has_type<Type::Character>},
    {"char->integer", {1, 1}, [](Call& call) { return fixnum(character_at(call, 0)); }},
    {"integer->char", {1, 1}, from_code},

    {"char=?", {1}, in_order<character_at, std::is_eq>},
    {"char<?", {1}, in_order<character_at, std::is_lt>},
    {"char>?", {1}, in_order<character_at, std::is_gt>},
    {"char<=?", {1}, in_order<character_at, std::is_lteq>},
    {"char>=?", {1}, in_order<character_at, std::is_gteq>},
    {"char-ci=?", {1}, in_order<caseless_at, std::is_eq>},
    {"char-ci<?", {1}, in_order<caseless_at, std::is_lt>},
    {"char-ci>?", {1}, in_order<caseless_at, std::is_gt>},
    {"char-ci<=?", {1}, in_order<caseless_at, std::is_lteq>},
    {"char-ci>=?", {1}, in_order<caseless_at, std::is_gteq>},

    {"char-alphabetic?", {1, 1}, class_test<is_letter>},
    {"char-numeric?", {1, 1}, class_test<is_digit>},
    {"char-whitespace?", {1, 1}, class_test<is_blank>},
    {"char-upper-case?", {1, 1}, class_test<is_upper_case>},
    {"char-lower-case?", {1, 1}, class_test<is_lower_case>},
    {"char-upcase", {1, 1}, recased<upcase>},
    {"char-downcase", {1, 1}, recased<downcase>},
    {"char-foldcase", {1, 1}, recased<foldcase>},

    {"digit-value", {1, 1}, decimal_digit},
    {"char->digit", {1, 2}, to_digit},
    {"digit->char", {1, 2}, from_digit},
};

}  // namespace

std::span<const PrimitiveSpec> characters_primitives() { return kCharactersFamily; }

}  // namespace grasp
