#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trace/run_options.h"

namespace grasp {

/// One of the RunOptions. Its row makes the flag, the key in a config file, the keyword of a
/// `Stepper`, the help and the completion.
struct RunOptionSpec {
  enum class Takes : std::uint8_t { Truth, OneValue, Names };
  /// Each value is a heading in the help.
  enum class Group : std::uint8_t { Steps, Lecture, Look };

  std::string name;  ///< Without dashes or colon.
  Group group;
  Takes takes;
  std::string placeholder;  ///< Stands for the value in the help, as N does in `--max-steps N`.
  std::string help;
  /// Stores one value or adds one name, and returns false if the option does not take it. A truth
  /// is "true" or "false".
  std::function<bool(const std::string& value, RunOptions& options)> take;
  std::string expected;  ///< What the option takes, for an error message.
  /// Empties a list of names, since a `Stepper`'s list replaces the command line's.
  std::function<void(RunOptions& options)> clear;
  std::vector<std::string> words;  ///< Values to offer in completion.
};

std::span<const RunOptionSpec> run_option_table();

}  // namespace grasp
