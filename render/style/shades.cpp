#include "style/shades.h"

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

constexpr double kLeastContrast = 4.5;
constexpr double kEnhancedContrast = 7;
// Shares of the way from one colour to another.
constexpr double kDataBoxTint = 0.13;
constexpr double kDataBoxLineTint = 0.4;
constexpr double kGreying = 0.75;
constexpr double kQuietShare = 0.5;
constexpr double kQuietEdgeShare = 0.4;

constexpr Ink kTextInks[] = {Ink::Text,   Ink::Keyword, Ink::Procedure, Ink::Number,
                             Ink::String, Ink::Data,    Ink::Cell,      Ink::Comment};

double luminance(Colour colour) {
  const auto linear = [](int channel) {
    const double level = channel / 255.0;
    return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
}

/// The mix of `from` and `to` with the largest share of `to`, up to `most`, that passes a test.
template <typename Test>
Colour furthest(Colour from, Colour to, double most, Test passes) {
  constexpr int kSteps = 25;
  int step = kSteps;
  while (step > 0 && !passes(mix(from, to, most * step / kSteps))) --step;
  return mix(from, to, most * step / kSteps);
}

}  // namespace

double contrast(Colour a, Colour b) {
  const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return std::max(ratio, 1 / ratio);
}

Shades::Shades(const Theme& theme) {
  const auto worst_on = [&](Colour paper) {
    double worst = HUGE_VAL;
    for (const Ink ink : kTextInks) worst = std::min(worst, contrast(theme.ink(ink), paper));
    return worst;
  };
  const double promise =
      std::min(worst_on(theme.background), worst_on(theme.panel)) >= kEnhancedContrast &&
              worst_on(theme.redex.wash) >= kEnhancedContrast
          ? kEnhancedContrast
          : kLeastContrast;
  data_box = furthest(theme.background, theme.data, kDataBoxTint,
                      [&](Colour paper) { return worst_on(paper) >= promise; });
  data_box_line = mix(data_box, theme.data, kDataBoxLineTint);
  quiet_data_box = mix(data_box, theme.background, kQuietShare);
  for (const Ink ink : kTextInks) {
    const Colour grey = mix(theme.ink(ink), theme.comment, kGreying);
    quiet_inks_.emplace_back(
        ink, furthest(grey, theme.background, kQuietShare, [&](Colour faded) {
          return std::min({contrast(faded, theme.background), contrast(faded, theme.panel),
                           contrast(faded, quiet_data_box)}) >= promise;
        }));
  }
  quiet_inks_.emplace_back(Ink::Edge, mix(theme.edge, theme.background, kQuietEdgeShare));
}

Colour Shades::quiet(Ink ink) const {
  return std::ranges::find(quiet_inks_, ink, &std::pair<Ink, Colour>::first)->second;
}

std::vector<std::pair<Colour, Colour>> blends_of(const Theme& theme) {
  std::vector<std::pair<Colour, Colour>> blends;
  const auto add = [&](std::initializer_list<Colour> inks, std::initializer_list<Colour> papers) {
    for (const Colour paper : papers) {
      for (const Colour ink : inks) blends.emplace_back(ink, paper);
    }
  };
  add({theme.text, theme.number, theme.edge, theme.procedure, theme.keyword, theme.comment},
      {theme.background, theme.redex.wash, theme.panel});
  add({theme.redex.wash, theme.redex.line, theme.panel}, {theme.background});
  add({theme.redex.line}, {theme.redex.wash});
  for (const Accent& argument : theme.arguments) {
    add({theme.number, theme.text, argument.line, theme.redex.wash}, {argument.wash});
    add({argument.line}, {theme.redex.wash});  // A panel is near enough to share these shades.
  }
  add({theme.data, theme.string, theme.cell}, {theme.background, theme.redex.wash});
  for (const Accent& ending : {theme.value, theme.error, theme.limit}) {
    add({theme.number, theme.text, theme.background}, {ending.wash});
    add({ending.line}, {theme.background});
  }
  // The quiet inks are near enough to each other, and to the comments, to share their shades.
  const Shades shades(theme);
  add({theme.number, shades.quiet_data_box}, {shades.data_box});
  add({shades.quiet(Ink::Text)}, {theme.background});
  return blends;
}

}  // namespace grasp
