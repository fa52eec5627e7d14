#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>

#include "encode/gif/palette.h"
#include "figure/pixel.h"
#include "style/shades.h"
#include "style/theme_file.h"
#include "support/project.h"
#include "syntax/source.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

using Triple = std::array<double, 3>;
using Matrix = std::array<Triple, 3>;

constexpr Matrix kNormal{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
// On linear RGB at severity 1, from Machado, Oliveira and Fernandes, "A Physiologically-based Model
// for Simulation of Color Vision Deficiency" (2009).
constexpr Matrix kProtan{{{0.152286, 1.052583, -0.204868},
                          {0.114503, 0.786281, 0.099216},
                          {-0.003882, -0.048116, 1.051998}}};
constexpr Matrix kDeutan{{{0.367322, 0.860646, -0.227968},
                          {0.280085, 0.672501, 0.047413},
                          {-0.011820, 0.042940, 0.968881}}};
constexpr Matrix kTritan{{{1.255528, -0.076749, -0.178779},
                          {-0.078411, 0.930809, 0.147602},
                          {0.004733, 0.691367, 0.303900}}};
constexpr Matrix kRgbToXyz{
    {{0.4124, 0.3576, 0.1805}, {0.2126, 0.7152, 0.0722}, {0.0193, 0.1192, 0.9505}}};

Triple times(const Matrix& matrix, const Triple& v) {
  const auto dot = [&](const Triple& row) { return row[0] * v[0] + row[1] * v[1] + row[2] * v[2]; };
  return {dot(matrix[0]), dot(matrix[1]), dot(matrix[2])};
}

Triple cielab(Colour colour, const Matrix& viewer) {
  const auto linear = [](double v) {
    return v <= 10 ? v / 255 / 12.92 : std::pow((v / 255 + 0.055) / 1.055, 2.4);
  };
  Triple seen = times(viewer, {linear(colour.red), linear(colour.green), linear(colour.blue)});
  for (double& channel : seen) channel = std::clamp(channel, 0.0, 1.0);
  const auto [x, y, z] = times(kRgbToXyz, seen);
  const auto f = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
  return {116 * f(y) - 16, 500 * (f(x / 0.9505) - f(y)), 200 * (f(y) - f(z / 1.089))};
}

/// The CIE76 difference, of which about 2.3 is just noticeable.
double difference(Colour a, Colour b, const Matrix& viewer = kNormal) {
  const Triple p = cielab(a, viewer);
  const Triple q = cielab(b, viewer);
  return std::hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
}

double least_difference(Colour a, Colour b) {
  return std::min({difference(a, b), difference(a, b, kProtan), difference(a, b, kDeutan),
                   difference(a, b, kTritan)});
}

std::vector<Colour> text_inks(const Theme& t) {
  return {t.text, t.keyword, t.procedure, t.number, t.string, t.data, t.cell, t.comment};
}

/// Every colour, in the order of the fields.
std::string spell(const Theme& t) {
  std::string text;
  const auto add = [&](Colour c) {
    text += fmt::format("{:02x}{:02x}{:02x} ", c.red, c.green, c.blue);
  };
  for (const Colour colour : {t.background, t.panel}) add(colour);
  for (const Colour colour : text_inks(t)) add(colour);
  add(t.edge);
  for (const Accent& accent : {t.redex, t.value, t.error, t.limit, t.argument(0), t.argument(1),
                               t.argument(2), t.argument(3)}) {
    add(accent.line);
    add(accent.wash);
  }
  return text;
}

Theme theme_of(const std::string& toml) {
  const TempDir dir;
  std::ofstream(dir / "t.toml") << toml;
  return load_theme(dir / "t.toml");
}

/// The diagnostic, from its line number on.
std::string fault_of(const std::string& toml) {
  try {
    theme_of(toml);
  } catch (const SourceError& error) {
    const std::string text = format_diagnostic(error.place(), "error", error.what());
    return text.substr(text.find(':') + 1);
  }
  return "no fault";
}

/// The furthest that a GIF's colour is from a mix of the two, in RGB: black to white is 442.
double palette_error(Palette& palette, Colour ink, Colour paper) {
  double worst = 0;
  for (int cover = 0; cover <= 50; ++cover) {
    const auto mix = [&](int a, int b) {
      return static_cast<std::uint8_t>((a * cover + b * (50 - cover)) / 50);
    };
    const Colour wanted{mix(ink.red, paper.red), mix(ink.green, paper.green),
                        mix(ink.blue, paper.blue)};
    const std::uint32_t got =
        palette.colours()[palette.nearest(pack_pixel(wanted.red, wanted.green, wanted.blue))];
    worst = std::max(worst, std::hypot(red_of(got) - wanted.red, green_of(got) - wanted.green,
                                       blue_of(got) - wanted.blue));
  }
  return worst;
}

Palette palette_of(const Theme& theme) {
  std::vector<Blend> blends;
  for (const auto& [ink, paper] : blends_of(theme)) blends.push_back({ink, paper});
  return Palette(blends);
}

/// What every built-in theme promises. The parameter is its name.
class EveryTheme : public testing::TestWithParam<std::string> {
 protected:
  const Theme theme = load_theme(GetParam());
};

TEST_P(EveryTheme, HasLegibleText) {
  EXPECT_THAT(contrast_faults(theme, GetParam() == "high-contrast" ? 7 : 4.5), IsEmpty());
}

TEST_P(EveryTheme, KeepsItsContrastOnDataBoxesAndInWhatWaits) {
  const Shades shades(theme);
  const double promise = contrast_faults(theme, 7).empty() ? 7 : 4.5;
  EXPECT_NE(shades.data_box, theme.background);
  for (const Ink ink : {Ink::Text, Ink::Keyword, Ink::Procedure, Ink::Number, Ink::String,
                        Ink::Data, Ink::Cell, Ink::Comment}) {
    EXPECT_GE(contrast(theme.ink(ink), shades.data_box), promise);
    for (const Colour paper : {theme.background, theme.panel, shades.quiet_data_box})
      EXPECT_GE(contrast(shades.quiet(ink), paper), promise);
  }
  EXPECT_LT(contrast(shades.quiet(Ink::Text), theme.background),
            contrast(theme.text, theme.background) * 0.7);
}

TEST_P(EveryTheme, HasArgumentLinesThatEveryViewerTellsApart) {
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < i; ++j) {
      EXPECT_GE(least_difference(theme.argument(i).line, theme.argument(j).line), 20)
          << i << " and " << j;
    }
  }
}

TEST_P(EveryTheme, HasPillsThatStandOut) {
  for (const Accent& argument : theme.arguments) {
    for (const Colour paper : {theme.redex.wash, theme.panel}) {
      EXPECT_GE(difference(argument.wash, paper), 15);
      EXPECT_GE(least_difference(argument.line, paper), 20);
    }
    EXPECT_GE(least_difference(argument.wash, theme.redex.wash), 8);
  }
}

TEST_P(EveryTheme, HasAnAmberFirstArgument) {
  EXPECT_LE(difference(theme.argument(0).line, {0xe6, 0x9f, 0}), 15);
}

TEST_P(EveryTheme, KeepsSoftEdgesInAGif) {
  Palette palette = palette_of(theme);
  std::vector papers{theme.background, theme.redex.wash, theme.panel,
                     theme.value.wash, theme.error.wash, theme.limit.wash};
  for (const Accent& argument : theme.arguments) {
    papers.push_back(argument.wash);
    for (const Colour paper : {argument.wash, theme.redex.wash, theme.panel}) {
      EXPECT_LE(palette_error(palette, argument.line, paper), 28);
    }
    EXPECT_EQ(palette_error(palette, argument.wash, argument.wash), 0);
  }
  for (const Colour ink : text_inks(theme)) {
    EXPECT_EQ(palette_error(palette, ink, ink), 0);
    EXPECT_LE(palette_error(palette, ink, theme.background), 22);
    for (const Colour paper : papers) EXPECT_LE(palette_error(palette, ink, paper), 40);
  }
}

INSTANTIATE_TEST_SUITE_P(Themes, EveryTheme,
                         testing::Values("light", "dark", "high-contrast", "grey"),
                         kNamedByParameter);

TEST(Simulation, ConfusesARedAndAGreen) {
  EXPECT_GE(difference({200, 80, 60}, {120, 135, 55}), 50);
  EXPECT_LE(least_difference({200, 80, 60}, {120, 135, 55}), 10);
}

TEST(Contrast, NamesEachFaintInkOnceWithItsWorstPaper) {
  // On white, #767676 is the palest grey that passes.
  Theme theme = load_theme("high-contrast");
  theme.value.line = {0x76, 0x76, 0x76};
  theme.error.line = {0x77, 0x77, 0x77};
  theme.edge = theme.background;
  theme.comment = theme.arguments[2].wash;
  EXPECT_THAT(contrast_faults(theme),
              ElementsAre("comment on the wash of argument 3 has a contrast of 1.0:1, below 4.5:1",
                          "error.line on background has a contrast of 4.4:1, below 4.5:1"));
}

TEST(ThemeFile, ReadsAWholeFileOfVersionOne) {
  EXPECT_EQ(spell(load_theme(project_path("tests/film/theme_version_1.toml"))),
            "010203 040506 f1f2f3 e1e2e3 d1d2d3 c1c2c3 b1b2b3 a1a2a3 a4a5a6 a7a8a9 616263 "
            "80b0f0 101820 80f080 102010 f08080 201010 f0f080 202010 "
            "f0a020 302000 70f0d0 003020 c04070 300020 7080ff 101040 ");
}

TEST(ThemeFile, TakesWhatItLeavesOutFromItsBase) {
  EXPECT_EQ(spell(theme_of("")), spell(load_theme("light")));
  Theme expected = load_theme("dark");
  expected.redex.wash = {1, 2, 3};
  expected.arguments[1].line = {4, 5, 6};
  EXPECT_EQ(
      spell(theme_of(
          "arguments = [{}, {line = '#040506'}]\r\nbase = 'dark'\r\n[redex]\r\nwash = '#010203'")),
      spell(expected));
}

TEST(ThemeFile, ReportsEachFaultAtItsPlace) {
  const std::pair<const char*, const char*> cases[] = {
      {"new = 1\nversion = 2", "2:11: error: this theme is version 2"},
      {"version = '1'", "1:11: error: the version must be a whole number"},
      {"base = 'drak'", "1:8: error: the base must be a built-in theme: light, dark"},
      {"# żółć\n  txet = '#000000'", "2:3: error: unknown key 'txet'; a theme has version"},
      {"redex = {fill = '#000000'}", "1:10: error: unknown key 'fill'; an accent has"},
      {"text = '#fff'", "1:8: error: a colour must be"},
      {"text = '#-1ff0g'", "1:8: error: a colour must be"},
      {"text = 0xffffff", "1:8: error: a colour must be"},
      {"error.line = 'red'", "1:14: error: a colour must be"},
      {"value = '#000000'", "1:9: error: an accent must be"},
      {"arguments = {}", "1:13: error: the arguments must be an array"},
      {"arguments = [{}, {}, {}, {}, {}]", "1:30: error: a theme has at most 4"},
      {"text = #ffffff\n", "1:8: error: bad TOML: "},
      {"'żółć' ? 1", "1:8: error: bad TOML: expected '='"},
      {"text = '#000000'\ntext = '#000000'", "2:8: error: bad TOML: cannot redefine"},
      {"arguments = [", "1:14: error: bad TOML: "}};
  for (const auto& [toml, fault] : cases) EXPECT_THAT(fault_of(toml), StartsWith(fault)) << toml;
}

TEST(ThemeFile, SaysWhyItCannotBeOpened) {
  const auto throws = [](const char* cause) {
    return testing::ThrowsMessage<SourceError>(HasSubstr(cause));
  };
  EXPECT_THAT([] { load_theme("drak"); },
              throws("'drak'; the built-in themes are light, dark, high-contrast, grey"));
  EXPECT_THAT([] { load_theme(project_path("tests")); }, throws("Is a directory"));
}

}  // namespace
}  // namespace grasp
