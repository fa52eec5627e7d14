#include "scene/theme.h"

namespace grasp {
namespace {

constexpr Colour rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
          static_cast<std::uint8_t>(hex)};
}

constexpr Accent accent(std::uint32_t line, std::uint32_t wash) { return {rgb(line), rgb(wash)}; }

constexpr Theme kLight{
    .background = rgb(0xfbfaf7),
    .panel = rgb(0xf0efe9),
    .text = rgb(0x22272e),
    .keyword = rgb(0x7436cc),
    .procedure = rgb(0x0a58b8),
    .number = rgb(0x9c4500),
    .string = rgb(0x1a6b35),
    .data = rgb(0x0b666e),
    .cell = rgb(0xad1a66),
    .comment = rgb(0x596069),
    .edge = rgb(0x9aa0a8),
    .redex = accent(0x0d63c9, 0xe4eefe),
    .value = accent(0x1a7f37, 0xddf4e1),
    .error = accent(0xc4222e, 0xffe5e3),
    .limit = accent(0x8f6200, 0xfbefcd),
    .arguments = {accent(0xe69f00, 0xffe5b3), accent(0x009e8a, 0xc2f2e4),
                  accent(0x8a1c5c, 0xfcdcef), accent(0x5b6cff, 0xdfe2ff)},
};

constexpr Theme kDark{
    .background = rgb(0x14171c),
    .panel = rgb(0x1e2229),
    .text = rgb(0xe8eaed),
    .keyword = rgb(0xcda8ff),
    .procedure = rgb(0x85bcff),
    .number = rgb(0xffbd73),
    .string = rgb(0x8ddb9c),
    .data = rgb(0x72d9dd),
    .cell = rgb(0xffa1ce),
    .comment = rgb(0xa8b0bb),
    .edge = rgb(0x68717e),
    .redex = accent(0x7ab6ff, 0x1b2b45),
    .value = accent(0x62cf7c, 0x173523),
    .error = accent(0xff857d, 0x471e21),
    .limit = accent(0xe8bb4a, 0x3a2f12),
    .arguments = {accent(0xf0a020, 0x4b3412), accent(0x7df0d8, 0x0e433b),
                  accent(0xc4467e, 0x521f3b), accent(0x7180ff, 0x2e3170)},
};

}  // namespace

Colour Theme::ink(Ink ink) const {
  return std::array{
      text, keyword, procedure, number, string, data, cell, comment, edge}[static_cast<std::size_t>(
      ink)];
}

const std::vector<std::pair<std::string_view, Theme>>& builtin_themes() {
  static const std::vector<std::pair<std::string_view, Theme>> themes{{"light", kLight},
                                                                      {"dark", kDark}};
  return themes;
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
  add({theme.data, theme.string, theme.cell}, {theme.background, theme.redex.wash});
  for (const Accent& argument : theme.arguments) {
    add({theme.number, theme.text, argument.line, theme.redex.wash}, {argument.wash});
  }
  for (const Accent& ending : {theme.value, theme.error, theme.limit}) {
    add({theme.number, theme.text, ending.line, theme.background}, {ending.wash});
  }
  return blends;
}

}  // namespace grasp
