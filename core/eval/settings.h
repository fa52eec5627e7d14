#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "runtime/limits.h"
#include "syntax/reading/reader.h"

namespace grasp {

/// A key that is pressed in a `big-bang` world, after `tick` ticks of its clock.
struct KeyPress {
  std::uint64_t tick;
  std::string key;
};

/// How a program is read and run.
struct Settings {
  ReadOptions reading;
  Limits limits;
  std::uint64_t fuel = 20'000'000;          ///< The most hidden steps for one form.
  std::optional<std::uint64_t> total_fuel;  ///< The most for all forms together, if given.
  std::size_t max_term = 50'000;            ///< The most atoms and lists in one shown expression.
  bool normal_order = false;
  std::uint64_t seed = 0;
  std::optional<std::uint64_t> ticks;  ///< A `big-bang` world stops after this many ticks.
  std::vector<KeyPress> keys;          ///< Sorted by tick.
  std::string dialect;                 ///< The dialect of a program that names none.
  /// Called with the path of each file that `load` looks for, before the file is read.
  std::function<void(const std::string&)> on_load = [](const std::string&) {};
  std::string load_root;  ///< If given, the only folder that `load` reads from.
};

}  // namespace grasp
