#include "runtime/text/spell_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "runtime/text/letters.h"
#include "syntax/code_points.h"
#include "syntax/spelling/atoms.h"
#include "syntax/spelling/escapes.h"

namespace grasp {

std::string written_string(std::u32string_view content) {
  std::string out = "\"";
  for (const char32_t c : content) {
    if (c == '\v' || c == '\f') {
      out += c == '\v' ? "\\v" : "\\f";
    } else if (c > 0xFF && c <= 0xFFFF && !is_graphic(c)) {
      out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(c));
    } else if (c == '"' || c == '\\' || is_control(c)) {
      out += spell_escape(c);
    } else {
      append_utf8(out, c);
    }
  }
  return out + '"';
}

std::string written_character(char32_t content) {
  if (content == 0) return "#\\nul";
  if (content == 0x1B) return "#\\esc";
  return content == '\f' ? "#\\page" : spell_character(content);
}

std::string written_symbol(std::string_view content) {
  // A backslash, or a bar that does not come first, reads as any letter would.
  std::string plain(content);
  std::ranges::replace_if(
      plain, [](char c) { return c == '|' || c == '\\'; }, '_');
  const bool bare = !content.starts_with('|') && spell_symbol(plain) == plain;
  return bare ? std::string(content) : spell_symbol(content);
}

}  // namespace grasp
