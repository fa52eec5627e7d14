#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// One option. The parser, config and batch files, the help, the man page and completion all read
/// the same OptionSpecs, so they cannot disagree.
struct OptionSpec {
  enum class Takes : std::uint8_t { Nothing, One, Many };
  /// Whether a value in a config file is relative to that file.
  enum class Names : std::uint8_t { NoFile, File, Folder, PerhapsFile };

  std::string name;  ///< Without its dashes.
  std::string kind;  ///< Stands for the value in the help, as N does in `--fps N`.
  std::string help;
  /// Stores a value; a flag's is "true" or "false". Throws UsageError.
  std::function<void(const std::string&)> take;
  Takes takes = Takes::One;
  Names names = Names::NoFile;
  std::vector<std::string> words;  ///< Values to offer in completion.
};

struct OptionGroup {
  std::string name;
  std::vector<OptionSpec> options;
};

/// Every option but `--help` and `--version`. Each option stores its value in `options`, whose
/// present values are shown as the defaults.
std::vector<OptionGroup> option_table(Options& options);

/// What the help and the man page open with.
constexpr std::string_view kSummary = "Turns a Scheme program into a film of its evaluation.";
struct Example {
  std::string_view arguments;
  std::string_view purpose;
};
constexpr Example kExamples[] = {
    {"fact.scm --expr \"(! 5)\" -o steps.mp4", "make a film"},
    {"fib.scm --lecture --narrate -o lecture.mp4", "the whole run, with a voice"},
    {"fact.scm --expr \"(! 5)\"", "print the steps"},
    {"fact.scm --at 2.5 -o still.png", "a still, halfway through step 3"},
    {"fact.scm --only-calls --size fit -o shape.gif", "the shape of the process"},
    {"--batch course.toml", "many clips"},
};

}  // namespace grasp
