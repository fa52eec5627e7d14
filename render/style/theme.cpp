#include "style/theme.h"

namespace grasp {
namespace {

constexpr Colour rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
          static_cast<std::uint8_t>(hex)};
}

constexpr Accent accent(std::uint32_t line, std::uint32_t wash) { return {rgb(line), rgb(wash)}; }

// In each built-in theme, text has a contrast of at least 4.5:1 on all that it is drawn on, and 7:1
// in kHighContrast. Any two argument outlines are at least 20 apart in CIE76, for normal vision and
// under the simulation of protanopia, deuteranopia and tritanopia by Machado, Oliveira and
// Fernandes (2009), so that colour-blind viewers can tell the arguments apart.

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
    .arguments = {accent(0xe69f00, 0xffe5b3), accent(0x009e8a, 0xb4f0d2),
                  accent(0x8a1c5c, 0xffd3e2), accent(0x5038f0, 0xe2d4ff)},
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
                  accent(0xc4467e, 0x5a1f38), accent(0x7180ff, 0x35317c)},
};

constexpr Theme kHighContrast{
    .background = rgb(0xffffff),
    .panel = rgb(0xf0f0f0),
    .text = rgb(0x000000),
    .keyword = rgb(0x54149e),
    .procedure = rgb(0x003c8f),
    .number = rgb(0x702e00),
    .string = rgb(0x004618),
    .data = rgb(0x00484f),
    .cell = rgb(0x800a46),
    .comment = rgb(0x3a3f45),
    .edge = rgb(0x50555c),
    .redex = accent(0x0040b0, 0xe2eeff),
    .value = accent(0x005c20, 0xd8f5dc),
    .error = accent(0x9e0010, 0xffe0de),
    .limit = accent(0x684600, 0xfff0c2),
    .arguments = {accent(0xc78200, 0xffdf94), accent(0x008573, 0xa8f0c8),
                  accent(0x6b0a3c, 0xffcbdc), accent(0x4020f0, 0xe3d0ff)},
};

// Modelled on GRASP's own look: only the arguments and the ending have colour.
constexpr Theme kGrey{
    .background = rgb(0xd9d9d9),
    .panel = rgb(0xcbcbcb),
    .text = rgb(0x1c1c1c),
    .keyword = rgb(0x1c1c1c),
    .procedure = rgb(0x1c1c1c),
    .number = rgb(0x33302b),
    .string = rgb(0x2b332d),
    .data = rgb(0x2b3133),
    .cell = rgb(0x362c31),
    .comment = rgb(0x4a4a4a),
    .edge = rgb(0x808080),
    .redex = accent(0x383838, 0xf2f2f2),
    .value = accent(0x14592a, 0xd3ebd7),
    .error = accent(0x9c1620, 0xf5d6d4),
    .limit = accent(0x694800, 0xf0e4c0),
    .arguments = {accent(0xcf8a00, 0xffdf9e), accent(0x008f7c, 0xb0ebcc),
                  accent(0x7d1450, 0xffc4d6), accent(0x5038f0, 0xdacbff)},
};

}  // namespace

Colour Theme::ink(Ink ink) const {
  switch (ink) {
    case Ink::Keyword:
      return keyword;
    case Ink::Procedure:
      return procedure;
    case Ink::Number:
      return number;
    case Ink::String:
      return string;
    case Ink::Data:
      return data;
    case Ink::Cell:
      return cell;
    case Ink::Comment:
      return comment;
    case Ink::Edge:
      return edge;
    case Ink::Text:
      break;
  }
  return text;
}

const std::vector<std::pair<std::string_view, Theme>>& builtin_themes() {
  static const std::vector<std::pair<std::string_view, Theme>> themes{
      {"light", kLight}, {"dark", kDark}, {"high-contrast", kHighContrast}, {"grey", kGrey}};
  return themes;
}

}  // namespace grasp
