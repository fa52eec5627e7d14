#include "cli/manual/manual.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>
#include <stdexcept>
#include <utility>

#include "cli/manual/common_options.h"
#include "cli/options/option_table.h"
#include "cli/targets.h"

namespace grasp {
namespace {

constexpr std::size_t kHelpColumn = 28;
constexpr std::size_t kHelpWidth = 100;
constexpr std::string_view kUsage = "[FILE] [--expr EXPR] [-o OUTPUT]... [options]";
constexpr std::string_view kAboutFile =
    "FILE is a Scheme program, or - for standard input. Without --expr, its scenes are shown or, "
    "if it has none, each of its top-level expressions.";
constexpr std::string_view kExits[] = {
    "Done. Reaching the step limit is done too.",
    "The program raised an error or passed a limit as it ran, or a check or a clip failed.",
    "Bad usage or unreadable input. Nothing is written.",
    "An output could not be written. No partial file is left, and an earlier file is untouched."};

/// The option table, with `--help` and `--version`, which the parser handles itself.
std::vector<OptionGroup> documented_groups() {
  static Options defaults;
  std::vector<OptionGroup> groups = option_table(defaults);
  groups.back().options.push_back({.name = "help",
                                   .help = "Print the common options (-h), or all of them (--help)",
                                   .takes = OptionSpec::Takes::Nothing});
  groups.back().options.push_back(
      {.name = "version", .help = "Print the version", .takes = OptionSpec::Takes::Nothing});
  return groups;
}

std::string signature(const OptionSpec& spec) {
  const std::string_view letter = spec.name == "output" ? "-o, "
                                  : spec.name == "help" ? "-h, "
                                                        : "";
  return fmt::format("{}--{}{}{}", letter, spec.name, spec.kind.empty() ? "" : " ", spec.kind);
}

const OptionSpec& option_named(std::string_view name, const std::vector<OptionGroup>& groups) {
  for (const OptionGroup& group : groups) {
    for (const OptionSpec& spec : group.options) {
      if (spec.name == name) return spec;
    }
  }
  throw std::logic_error(fmt::format("the option table has no --{}", name));
}

/// `start`, followed by `words` wrapped into lines that each begin at `column`.
std::string wrapped(std::string start, std::string_view words, std::size_t column) {
  std::string text;
  std::string line = std::move(start);
  const auto break_line = [&] { text += std::exchange(line, "") + '\n'; };
  if (line.size() >= column && !line.empty()) break_line();
  std::istringstream stream{std::string(words)};
  for (std::string word; stream >> word;) {
    if (line.size() + word.size() >= kHelpWidth) break_line();
    line.resize(line.size() <= column ? column : line.size() + 1, ' ');
    line += word;
  }
  return text + line + '\n';
}

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-' ? "\\-" : letter == '"' ? "\\(dq" : std::string(1, letter);
  return escaped;
}

std::string completion_for(const OptionSpec& spec) {
  const std::vector<std::string> words = spec.name == "format" ? format_names() : spec.words;
  const std::string_view files = spec.names == OptionSpec::Names::Folder   ? " files=-d"
                                 : spec.names == OptionSpec::Names::NoFile ? ""
                                                                           : " files=-f";
  return fmt::format("    --{}{}) words='{}'{}{} ;;\n", spec.name,
                     spec.name == "output" ? " | -o" : "", fmt::join(words, " "), files,
                     spec.kind.ends_with(",...") ? " list=1" : "");
}

}  // namespace

std::string short_help_text() {
  std::string text = fmt::format("{}\nUsage: grasp-render {}\n\n", kSummary, kUsage);
  for (const auto& [arguments, purpose] : kCommonExamples)
    text += fmt::format("  grasp-render {:<40}# {}\n", arguments, purpose);
  text += '\n';
  const std::vector<OptionGroup> groups = documented_groups();
  for (const auto& [name, help] : kCommonOptions)
    text += fmt::format("  {:<23}{}\n", signature(option_named(name, groups)), help);
  return text + "\nFor every option, run grasp-render --help.";
}

std::string help_text() {
  std::string text = fmt::format("{}\n\nExamples:\n", kSummary);
  for (const auto& [arguments, purpose] : kExamples)
    text += fmt::format("  grasp-render {:<47}# {}\n", arguments, purpose);
  text += fmt::format("\nUsage: grasp-render {}\n\n{}", kUsage, wrapped("", kAboutFile, 0));
  for (const OptionGroup& group : documented_groups()) {
    text += fmt::format("\n{}:\n", group.name);
    for (const OptionSpec& spec : group.options)
      text += wrapped("  " + signature(spec), spec.help, kHelpColumn);
  }
  text += "\nExit status:";
  for (int status = 0; const std::string_view meaning : kExits)
    text += fmt::format("\n  {}  {}", status++, meaning);
  return text;
}

std::string man_page() {
  std::string text = fmt::format(
      ".TH GRASP\\-RENDER 1 \"\" \"grasp-render {}\"\n.SH NAME\ngrasp\\-render \\- film the "
      "evaluation of a Scheme "
      "program\n.SH SYNOPSIS\n.B grasp\\-render\n{}\n.SH DESCRIPTION\n{}\n{}\n.SH EXAMPLES\n",
      GRASP_VERSION, roff(kUsage), kSummary, roff(kAboutFile));
  for (const auto& [arguments, purpose] : kExamples)
    text += fmt::format(".TP\n.B grasp\\-render {}\n{}\n", roff(arguments), roff(purpose));
  text += ".SH OPTIONS\n";
  for (const OptionGroup& group : documented_groups()) {
    text += fmt::format(".SS {}\n", group.name);
    for (const OptionSpec& spec : group.options)
      text += fmt::format(".TP\n.B {}\n{}\n", roff(signature(spec)), roff(spec.help));
  }
  text += ".SH EXIT STATUS\n";
  for (int status = 0; const std::string_view meaning : kExits)
    text += fmt::format(".TP\n.B {}\n{}\n", status++, meaning);
  return text +
         ".SH SEE ALSO\nThe manual and examples, in share/doc/grasp\\-render under the "
         "installation prefix.\n";
}

std::string bash_completion() {
  std::string cases;
  std::string all = "-o -h";
  for (const OptionGroup& group : documented_groups()) {
    for (const OptionSpec& spec : group.options) {
      all += " --" + spec.name;
      if (spec.takes != OptionSpec::Takes::Nothing) cases += completion_for(spec);
    }
  }
  return fmt::format(R"sh(# Bash completion for grasp-render.
_grasp_render() {{
  local word=$2 option=$3 kept='' words='' files='' list='' joined=''
  # Bash cuts --theme=dark at the =, unless COMP_WORDBREAKS lacks it.
  if [[ $word == --*=* ]]; then
    option=${{word%%=*}} kept=${{word%%=*}}= word=${{word#*=}} joined=1
  elif [[ $option == = ]]; then
    option=${{COMP_WORDS[COMP_CWORD - 2]}} joined=1
  elif [[ ${{COMP_WORDS[COMP_CWORD]-}} == = ]]; then
    joined=1
  fi
  case $option in
{}    *)
      if [[ $joined ]]; then
        words='true false'
      elif [[ $word == -* ]]; then
        words='{}'
      else
        files=-f
      fi
      ;;
  esac
  if [[ $list && $word == *,* ]]; then kept+=${{word%,*}}, word=${{word##*,}}; fi
  # Set only for files: otherwise a value such as "heap" would get a slash if a folder has that name.
  if [[ $files ]]; then compopt -o filenames 2>/dev/null; fi
  mapfile -t COMPREPLY < <(compgen ${{files:+"$files"}} -P "$kept" -W "$words" -- "$word")
}}
complete -F _grasp_render grasp-render
)sh",
                     cases, all);
}

}  // namespace grasp
