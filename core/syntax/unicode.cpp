#include "syntax/unicode.h"

#include "syntax/code_points.h"
#include "syntax/spelling/escapes.h"

namespace grasp {

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const CodePoint c = first_code_point(bytes);
    if (!c.valid) return false;
    bytes.remove_prefix(c.size);
  }
  return true;
}

std::u32string to_utf32(std::string_view utf8) {
  std::u32string out;
  while (!utf8.empty()) {
    const CodePoint c = first_code_point(utf8);
    out += c.value;
    utf8.remove_prefix(c.size);
  }
  return out;
}

std::string to_utf8(std::u32string_view text) {
  std::string out;
  for (const char32_t c : text) append_utf8(out, c);
  return out;
}

int display_width(std::string_view utf8) {
  int width = 0;
  while (!utf8.empty()) {
    const CodePoint c = first_code_point(utf8);
    width += column_width(c.value);
    utf8.remove_prefix(c.size);
  }
  return width;
}

std::string escape_controls(std::string_view utf8) {
  std::string out;
  while (!utf8.empty()) {
    const CodePoint c = first_code_point(utf8);
    if (!c.valid) {
      out += spell_escape(static_cast<unsigned char>(utf8.front()));
    } else if (is_control(c.value)) {
      out += spell_escape(c.value);
    } else {
      out += utf8.substr(0, c.size);
    }
    utf8.remove_prefix(c.size);
  }
  return out;
}

}  // namespace grasp
