#include "syntax/code_points.h"

#include <unicase.h>
#include <unictype.h>
#include <unistr.h>
#include <uniwidth.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

namespace grasp {
namespace {

constexpr std::size_t kTabStop = 8;

const std::uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const std::uint8_t*>(text.data());
}

std::size_t next_column(char32_t c, std::size_t column) {
  if (c == '\n') return 0;
  if (c == '\t') return (column / kTabStop + 1) * kTabStop;
  return column + static_cast<std::size_t>(column_width(c));
}

}  // namespace

CodePoint first_code_point(std::string_view utf8) {
  ucs4_t value = *bytes_of(utf8);
  const int size = value < 0x80 ? 1 : u8_mbtoucr(&value, bytes_of(utf8), utf8.size());
  if (size < 0) return {};
  return {value, static_cast<std::size_t>(size), true};
}

void append_utf8(std::string& out, char32_t c) {
  std::array<std::uint8_t, 4> bytes{};
  const int size = u8_uctomb(bytes.data(), is_scalar_value(c) ? c : kReplacementCharacter, 4);
  out.append(bytes.begin(), bytes.begin() + size);
}

bool is_scalar_value(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

bool is_white_space(char32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  return uc_is_property_white_space(c);
}

bool is_line_break(char32_t c) {
  return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

bool is_control(char32_t c) {
  if (c < 0xA0) return c < ' ' || c >= 0x7F;
  // The line and paragraph separators, then the bidirectional overrides and isolates.
  return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

bool is_visible(char32_t c) { return uc_is_graph(c) && !is_white_space(c) && column_width(c) > 0; }

int column_width(char32_t c) {
  if (c >= ' ' && c < 0x7F) return 1;
  // Naming the encoding makes the width independent of the locale.
  return std::max(uc_width(c, "UTF-8"), 0);
}

std::string_view first_line(std::string_view utf8) {
  std::size_t size = 0;
  while (size < utf8.size()) {
    const CodePoint c = first_code_point(utf8.substr(size));
    if (is_line_break(c.value)) break;
    size += c.size;
  }
  return utf8.substr(0, size);
}

std::size_t column_after(std::string_view utf8, std::size_t column) {
  while (!utf8.empty()) {
    const CodePoint c = first_code_point(utf8);
    column = next_column(c.value, column);
    utf8.remove_prefix(c.size);
  }
  return column;
}

std::string expand_tabs(std::string_view utf8, std::size_t column) {
  std::string out;
  while (!utf8.empty()) {
    const CodePoint c = first_code_point(utf8);
    const std::size_t next = next_column(c.value, column);
    if (c.value == '\t') {
      out.append(next - column, ' ');
    } else {
      out += utf8.substr(0, c.size);
    }
    column = next;
    utf8.remove_prefix(c.size);
  }
  return out;
}

std::string fold_case(std::string_view utf8) {
  std::size_t size = 0;
  const std::unique_ptr<std::uint8_t, decltype(&std::free)> folded(
      u8_casefold(bytes_of(utf8), utf8.size(), nullptr, nullptr, nullptr, &size), &std::free);
  if (!folded) throw std::bad_alloc();
  return {folded.get(), folded.get() + size};
}

std::string ascii_lowercase(std::string_view text) {
  std::string out(text);
  for (char& c : out) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return out;
}

}  // namespace grasp
