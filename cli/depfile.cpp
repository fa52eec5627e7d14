#include "cli/depfile.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/console.h"

namespace grasp {
namespace {

/// Where a name stands in a rule.
enum class RuleSide : std::uint8_t { Target, Prerequisite };

/// Puts a backslash before each character in `special`, and doubles any backslashes that already
/// stood before that character.
std::string backslashed(std::string_view name, std::string_view special) {
  std::string word;
  std::size_t run = 0;
  for (const char letter : name) {
    if (special.find(letter) != std::string_view::npos) word.append(run + 1, '\\');
    run = letter == '\\' ? run + 1 : 0;
    word += letter;
  }
  return word;
}

std::string prefixed(std::string_view name, std::string_view special, char prefix) {
  std::string word;
  for (const char letter : name) {
    if (special.find(letter) != std::string_view::npos) word += prefix;
    word += letter;
  }
  return word;
}

/// The part of a file name that Make cannot read, in words; empty if there is none.
std::string problem_for_make(std::string_view name) {
  if (name.find_first_of("\n\r") != name.npos) return "a line break";
  if (name.find_first_of("\t\v\f") != name.npos) return "a tab or a page break";
  if (name.ends_with('\\')) return "a '\\' at the end";
  if (name.ends_with(')') && name.find('(') != name.npos) return "'(...)' at the end";
  while (name.starts_with("./")) name.remove_prefix(2);
  return name == "~" || name.starts_with("~/") ? "a '~' at the start" : "";
}

/// The part of a file name that Ninja 1.11 cannot read, in words; empty if there is none.
std::string problem_for_ninja(std::string_view name, RuleSide side) {
  if (const std::size_t at = name.find_first_of("\"&'*;<>?^`|"); at != name.npos)
    return fmt::format("the character {}", name[at]);
  if (std::ranges::any_of(name, [](unsigned char c) { return c < ' ' || c == 0x7F; }))
    return "a control character";
  if (name.find("\\$") != name.npos) return "'\\$'";
  if (name.ends_with('\\')) return "a '\\' at the end";
  return name.ends_with(':') && side == RuleSide::Prerequisite ? "a ':' at the end" : "";
}

std::string make_word(std::string_view name, RuleSide side) {
  const bool is_wild =
      name.find_first_of("*?") != name.npos || name.find(']', name.find('[')) != name.npos;
  const std::string literal = is_wild ? prefixed(name, "*?[\\", '\\') : std::string(name);
  const std::string word = backslashed(literal, side == RuleSide::Target ? " #:;%" : " #:;|");
  // Make looks for a semicolon twice, before and after it expands the line.
  std::string spelled;
  // A bare `=` would make the line an assignment, and only a function call hides it from Make.
  for (const char letter : prefixed(backslashed(word, ";"), "$", '$'))
    spelled += letter == '=' ? "$(strip =)" : std::string(1, letter);
  return spelled;
}

std::string ninja_word(std::string_view name) {
  return prefixed(prefixed(backslashed(name, " "), "#:", '\\'), "$", '$');
}

[[noreturn]] void refuse_name(const std::string& name, std::string_view tool,
                              const std::string& problem) {
  throw UsageError(fmt::format("a depfile cannot name '{}': {} cannot read {}; rename the file",
                               name, tool, problem));
}

/// Whether a name has an `=`, but is otherwise spelled alike for both tools. Make reads a plain `=`
/// inside any prerequisite but the first.
bool is_alike_but_for_equals(std::string name) {
  if (name.starts_with('=') || name.find("\\=") != name.npos || std::erase(name, '=') == 0)
    return false;
  return make_word(name, RuleSide::Prerequisite) == ninja_word(name);
}

/// Chooses a spelling when the user has named no tool. Ninja's is preferred, since Make can read it
/// for most names.
DepfileFor either_tool(const std::string& name, RuleSide side) {
  const std::string for_make = problem_for_make(name);
  const std::string for_ninja = problem_for_ninja(name, side);
  if (!for_make.empty() && !for_ninja.empty()) refuse_name(name, "Make", for_make);
  if (!for_ninja.empty()) {
    Console::warning({}, fmt::format("Ninja cannot read {} in '{}', so the depfile suits only "
                                     "Make; --depfile-for make accepts that",
                                     for_ninja, name));
    return DepfileFor::Make;
  }
  if (for_make.empty() && side == RuleSide::Prerequisite && is_alike_but_for_equals(name))
    return DepfileFor::Either;
  if (!for_make.empty() || make_word(name, side) != ninja_word(name)) {
    Console::warning({}, fmt::format("Make may misread '{}', which the depfile spells for Ninja; "
                                     "name the tool with --depfile-for",
                                     name));
  }
  return DepfileFor::Ninja;
}

/// The tool whose spelling a name gets.
DepfileFor tool_for(const std::string& name, RuleSide side, DepfileFor asked) {
  if (asked == DepfileFor::Either) return either_tool(name, side);
  const bool is_make = asked == DepfileFor::Make;
  const std::string problem = is_make ? problem_for_make(name) : problem_for_ninja(name, side);
  if (!problem.empty()) refuse_name(name, is_make ? "Make" : "Ninja", problem);
  return asked;
}

std::string rule_word(const std::string& name, RuleSide side, DepfileFor tool) {
  return tool == DepfileFor::Make ? make_word(name, side) : ninja_word(name);
}

std::string rule_line(const std::string& targets, const std::string& prerequisites) {
  // To Make, `&:` groups the targets, and a space is lost at the end of a line.
  return fmt::format("{}{}:{}{}{}\n", targets, targets.ends_with('&') ? " " : "",
                     prerequisites.empty() ? "" : " ", prerequisites,
                     prerequisites.ends_with(' ') ? " |" : "");
}

}  // namespace

std::string depfile_text(const Options& options, const Inputs& inputs) {
  using enum RuleSide;
  if (options.depfile.empty()) return {};
  std::string targets;
  for (const std::string& output : options.outputs) {
    targets += targets.empty() ? "" : " ";
    targets += rule_word(output, Target, tool_for(output, Target, options.depfile_for));
  }
  std::string prerequisites;
  std::string optional;
  for (const std::string& input : inputs.found()) {
    const DepfileFor tool = tool_for(input, Prerequisite, options.depfile_for);
    // Both tools read `$<` as no file, so it keeps a name with an `=` out of the first place.
    if (tool == DepfileFor::Either && prerequisites.empty()) prerequisites = "$<";
    prerequisites += (prerequisites.empty() ? "" : " ") + rule_word(input, Prerequisite, tool);
    // An empty rule lets Make go on when the file is deleted. A name with an `=` gets no such rule,
    // since Make would read `a=b:` as an assignment.
    if (tool != DepfileFor::Either) optional += rule_line(rule_word(input, Target, tool), "");
  }
  return rule_line(targets, prerequisites) + optional;
}

}  // namespace grasp
