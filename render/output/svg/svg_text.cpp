#include "output/svg/svg_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "output/vector_text.h"
#include "syntax/unicode.h"

namespace grasp {

std::string svg_number(double number, int places) {
  // SVG has no infinity, and viewers lose shapes that reach much further.
  constexpr double kFurthest = 1e8;
  const double unit = std::pow(10, places);
  const double clamped = std::isnan(number) ? 0 : std::clamp(number, -kFurthest, kFurthest);
  return fmt::format("{}", std::round(clamped * unit) / unit + 0.0);  // The sum turns -0 into 0.
}

std::string svg_words(std::string_view text) {
  constexpr std::size_t kLongest = 600;
  std::string line(text);
  std::ranges::replace(line, '\n', ' ');
  const std::u32string all = to_utf32(escape_controls(line));
  std::string words;
  for (const char32_t letter : all.substr(0, kLongest)) {
    if (letter == U'\uFFFE' || letter == U'\uFFFF') continue;  // XML has no way to write these.
    const bool is_markup = std::u32string_view(U"<>&\"").find(letter) != std::u32string_view::npos;
    words += is_markup ? fmt::format("&#{};", static_cast<int>(letter)) : to_utf8({&letter, 1});
  }
  return all.size() > kLongest ? words + "…" : words;
}

std::string svg_transform(const Affine& map) {
  constexpr int kFine = 7;
  const auto& [across, down, origin] = map;
  return fmt::format(R"~( transform="matrix({} {} {} {} {} {})")~", svg_number(across.x, kFine),
                     svg_number(across.y, kFine), svg_number(down.x, kFine),
                     svg_number(down.y, kFine), svg_number(origin.x, 3), svg_number(origin.y, 3));
}

std::string svg_outline(const Outline& outline, const Affine& map, int places) {
  std::string path;
  auto point = outline.points.begin();
  for (const Outline::Verb verb : outline.verbs) {
    path += "MLCZ"[static_cast<int>(verb)];
    for (int i = 0; i < point_count(verb); ++i) {
      const Point at = map(*point++);
      path += fmt::format("{}{} {}", i > 0 ? " " : "", svg_number(at.x, places),
                          svg_number(at.y, places));
    }
  }
  return " d=\"" + path + '"';
}

std::string svg_paint(std::string_view property, Colour colour) {
  std::string paint = fmt::format(R"( {}="{}")", property, css_colour(colour));
  if (colour.alpha < 255)
    paint += fmt::format(R"( {}-opacity="{}")", property, svg_number(colour.alpha / 255.0, 3));
  return paint;
}

std::string svg_use(std::string_view id, Point at, int places) {
  if (at == Point{}) return fmt::format(R"(<use xlink:href="#{}"/>)", id);
  return fmt::format(R"(<use xlink:href="#{}" x="{}" y="{}"/>)", id, svg_number(at.x, places),
                     svg_number(at.y, places));
}

std::string svg_clip(Size box, const Affine& map) {
  Outline outline;
  for (const Point corner : corners_of(box, {}))
    outline.add(outline.verbs.empty() ? Outline::Verb::Move : Outline::Verb::Line, {corner});
  return "><path" + svg_outline(outline, map, 3) + "/></clipPath>";
}

}  // namespace grasp
