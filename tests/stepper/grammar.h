#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace grasp {

/// One way to write an expression of a type. Programs are simply typed, and loop only where a
/// production counts down, so they all end.
///
/// Types: N integer, B boolean, S symbol, L list of N, V vector of N, D any data, F from N to N,
/// G from two N to N, H from F to F, M list of F, - of no use to others. T is the type that was
/// asked for, and U and W are any two. In the text:
///
///     {x=N}     a new variable, under a name that may shadow anything
///     {x}       its name again
///     {N x -f}  an expression that may use x, and is in the scope of f but must not use it
///     {#} {?}   any small integer, and any name
///
/// Every other word is the library's, so a production is left out wherever one is shadowed.
struct Production {
  char type;
  std::string_view text;
};

constexpr std::string_view kTypes = "NNNBSLLVDFFFGHM";
constexpr std::string_view kPrintableTypes = "NNLD";

/// How much of the language a program draws on. Each level has all that the one before has.
enum class Level {
  Pure,
  Macros,   ///< And whatever else leaves every step a program: promises, `eval` and `guard`.
  Effects,  ///< State, output, jumps and local macros, which no step spells out in full.
};

/// All that programs are made of.
struct Grammar {
  /// With no expression inside. Each type has one that no shadowing rules out.
  std::span<const Production> leaves;
  std::span<const Production> compounds;
  /// Top-level forms, of no type, whose first variable lasts to the end of the program.
  std::span<const Production> definitions;
  std::span<const std::string_view> names;  ///< Of variables.
  std::string_view preamble;  ///< Forms that every program starts with, one on each line,
  std::span<const std::string_view>
      template_names;  ///< and names in them that only locals may take.
  std::string_view types = kTypes;
  std::string_view printable_types = kPrintableTypes;
};

Grammar scheme_grammar(Level level);
std::vector<Production> joined(std::initializer_list<std::span<const Production>> tables);

}  // namespace grasp
