#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "runtime/limits.h"
#include "syntax/reading/reader.h"

namespace grasp {

/// How a program is read and run.
struct Settings {
  ReadOptions reading;
  Limits limits;
  std::uint64_t fuel = 20'000'000;  ///< Hidden steps for one form.
  std::size_t max_term = 50'000;    ///< Atoms and lists in one shown expression.
  bool normal_order = false;
  std::uint64_t seed = 0;
  std::string dialect;  ///< For a program that names none.
  /// Is told of each file that `load` reads or looks for, before it does.
  std::function<void(const std::string&)> on_load = [](const std::string&) {};
  std::string load_root;  ///< If given, the only folder that `load` reads from.
};

}  // namespace grasp
