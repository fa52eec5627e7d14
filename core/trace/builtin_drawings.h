#pragma once

#include <array>
#include <string_view>

namespace grasp {

/// Which of the built-in drawings of data are on.
struct BuiltinDrawings {
  bool trees = false;
  bool cells = false;
  bool cards = false;
  bool automatic = false;  ///< Use each kind of drawing where it is clearer than text.
  bool are_named = false;  ///< The user has named the drawings, even if only as "none".

  bool any() const { return trees || cells || cards || automatic; }
};

/// A drawing as a user names it.
struct BuiltinName {
  std::string_view name;
  bool BuiltinDrawings::*flag;
};
constexpr std::array<BuiltinName, 5> kBuiltinNames{{{"trees", &BuiltinDrawings::trees},
                                                    {"cells", &BuiltinDrawings::cells},
                                                    {"cards", &BuiltinDrawings::cards},
                                                    {"auto", &BuiltinDrawings::automatic},
                                                    {"none", nullptr}}};
/// The names, for a message.
constexpr std::string_view kBuiltinChoices = "trees, cells, cards, auto or none";

/// Turns a drawing on. Returns false if there is none of that name.
inline bool add_builtin_drawing(std::string_view name, BuiltinDrawings& drawings) {
  for (const auto& [known, flag] : kBuiltinNames) {
    if (known != name) continue;
    if (flag != nullptr) drawings.*flag = true;
    drawings.are_named = true;
    return true;
  }
  return false;
}

}  // namespace grasp
