#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "runtime/limits.h"
#include "syntax/reading/reader.h"

namespace grasp {

/// A kind of tile, as far as a program can tell.
struct Extension {
  std::string_view name;
  std::string_view usage;
  bool quotes_first = false;  ///< Its first argument is code to show, and is not evaluated.
  bool combines = false;      ///< It only arranges other tiles.
  std::vector<std::string_view> keywords;
  std::vector<std::string_view>
      name_lists;  ///< The keywords whose value may be a bare list of names.
};

/// How a program is read and run.
struct Settings {
  ReadOptions reading;
  Limits limits;
  std::uint64_t fuel = 20'000'000;  ///< Hidden steps for one form.
  std::size_t max_term = 50'000;    ///< Atoms and lists in one shown expression.
  bool normal_order = false;
  std::uint64_t seed = 0;
  std::vector<Extension> extensions;
  /// Is told of each file that `load` reads or looks for, before it does.
  std::function<void(const std::string&)> on_load = [](const std::string&) {};
  std::string load_root;  ///< If given, the only folder that `load` reads from.
};

/// Which steps are shown.
struct Direction {
  std::size_t max_steps = 200;
  std::vector<std::string> primitives;  ///< Procedures whose calls are one step.
  std::vector<std::string> step_into;   ///< Library procedures whose calls are not.
  std::vector<std::string> skip;        ///< Rules and groups that merge into a neighbour.
  bool only_calls = false;
  std::size_t first = 0;  ///< The step that the film starts on.
  std::size_t last = SIZE_MAX;
  bool finish = false;  ///< One more step goes from the last shown to the value.
};

}  // namespace grasp
