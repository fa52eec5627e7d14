#include "layout/lines.h"

#include <algorithm>

#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The longest line in ch, so that no huge text is ever shaped.
constexpr double kLongestLine = 400;

/// How many characters from the front fit; at least one.
std::size_t fitting(std::u32string_view text, Face face, const Painter& measurer, double width) {
  std::size_t count = std::min(text.find(U'\n'), text.size());
  count = std::min(count, static_cast<std::size_t>(width * 2) + 1);
  while (count > 1) {
    const double measured = measurer.measure(escape_controls(to_utf8(text.substr(0, count))), face);
    if (measured <= width + 1e-6) break;
    count = std::clamp<std::size_t>(static_cast<std::size_t>(count * (width + 1e-6) / measured), 1,
                                    count - 1);
  }
  return count;
}

std::string take_line(std::u32string_view& text, Face face, const Painter& measurer, double width) {
  std::size_t count = fitting(text, face, measurer, width);
  if (count < text.size() && text[count] != U'\n') {
    const std::size_t space = text.rfind(U' ', count - 1);
    if (space != std::u32string_view::npos && space > count / 2) count = space + 1;
  }
  std::string line = escape_controls(to_utf8(text.substr(0, count)));
  text.remove_prefix(count < text.size() && text[count] == U'\n' ? count + 1 : count);
  return line;
}

}  // namespace

std::vector<std::string> break_lines(std::string_view text, Face face, const Painter& measurer,
                                     double width, std::size_t most) {
  width = std::clamp(width, 4.0, kLongestLine);
  const std::u32string characters = to_utf32(text);
  std::u32string_view rest = characters;
  std::vector<std::string> lines;
  do {
    lines.push_back(take_line(rest, face, measurer, width));
  } while (!rest.empty() && lines.size() < most);
  if (rest.empty()) return lines;
  const auto half = static_cast<std::size_t>(width / 2) - 1;
  std::u32string last = to_utf32(lines.back()).substr(0, half) + U"…";
  last += rest.substr(rest.size() - std::min(half, rest.size()));
  lines.back() = escape_controls(to_utf8(last));
  return lines;
}

std::string shortened(const std::string& text, const Painter& measurer, double width) {
  return break_lines(text, Face::Regular, measurer, width, 1).front();
}

std::string abridged(const std::string& value, const Painter& measurer, double width) {
  const bool is_list = value.starts_with('(') || value.starts_with("#(");
  const bool is_cut_off = is_list && value.ends_with("...");
  const bool is_plain = std::ranges::all_of(value, [](char c) { return c >= ' ' && c <= '~'; });
  if (is_plain && !is_cut_off && static_cast<double>(value.size()) <= 2 * width &&
      measurer.measure(value, Face::Regular) <= width)
    return value;
  if (!is_list || (!is_plain && !is_cut_off && shortened(value, measurer, width) == value))
    return shortened(value, measurer, width);
  for (auto end = static_cast<std::size_t>(width);
       (end = value.rfind(' ', end - 1)) != std::string::npos;) {
    const std::string start = value.substr(0, end);
    const auto open = std::ranges::count(start, '(') - std::ranges::count(start, ')');
    std::string closed = (is_plain ? start : escape_controls(start)) + " …" +
                         std::string(std::max<std::ptrdiff_t>(open, 0), ')');
    if (measurer.measure(closed, Face::Regular) <= width) return closed;
  }
  return value.substr(0, value.find('(') + 1) + "…)";
}

}  // namespace grasp
