#include "syntax/reading/normalise.h"

#include <uninorm.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

#include "syntax/code_points.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

std::string compose(std::string_view utf8) {
  if (utf8.empty()) return {};
  std::size_t size = 0;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(utf8.data());
  const std::unique_ptr<std::uint8_t, decltype(&std::free)> composed(
      u8_normalize(UNINORM_NFC, bytes, utf8.size(), nullptr, &size), &std::free);
  if (!composed) throw std::bad_alloc();
  return {composed.get(), composed.get() + size};
}

}  // namespace

bool is_ignorable(char32_t c) {
  // The joiners U+200C and U+200D are not ignorable: Persian words and emoji are spelled with them.
  return c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
}

std::string normalise(std::string_view utf8) {
  if (std::ranges::all_of(utf8, [](unsigned char c) { return c >= ' ' && c < 0x80; })) {
    return std::string(utf8);
  }
  std::string plain;
  for (const char32_t c : to_utf32(utf8)) {
    if (is_ignorable(c) || c == '\f') continue;
    append_utf8(plain, is_white_space(c) && c != '\t' && c != '\n' ? U' ' : c);
  }
  return compose(plain);
}

}  // namespace grasp
