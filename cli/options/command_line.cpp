#include "cli/options/command_line.h"

#include <CLI/CLI.hpp>
#include <set>

#include "cli/console.h"
#include "cli/manual/manual.h"
#include "cli/options/option_table.h"

namespace grasp {
namespace {

void add_option(CLI::App& app, const OptionSpec& spec) {
  const std::string names = (spec.name == "output" ? "-o,--" : "--") + spec.name;
  CLI::Option* option =
      spec.takes == OptionSpec::Takes::Nothing ? app.add_flag(names) : app.add_option(names);
  option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

Request request_of(const CLI::App& app, const std::vector<OptionGroup>& groups) {
  Request request;
  if (app.count("FILE") > 0) request["file"] = {app.get_option("FILE")->results()};
  for (const OptionGroup& group : groups) {
    for (const OptionSpec& spec : group.options) {
      std::vector<std::string> values = app.get_option("--" + spec.name)->results();
      if (values.empty()) continue;
      if (spec.takes != OptionSpec::Takes::Many) values.erase(values.begin(), values.end() - 1);
      request[spec.name] = {values};
    }
  }
  return request;
}

/// Splits `--title=` into `--title` and an empty argument. CLI11 would otherwise take the next
/// argument as the value.
std::vector<std::string> with_empty_values_apart(const std::vector<std::string>& arguments,
                                                 const std::vector<OptionGroup>& groups) {
  std::set<std::string> valued{"-o"};
  for (const OptionGroup& group : groups) {
    for (const OptionSpec& spec : group.options) {
      if (spec.takes != OptionSpec::Takes::Nothing) valued.insert("--" + spec.name);
    }
  }
  std::vector<std::string> apart;
  auto next = arguments.begin();
  while (next != arguments.end() && *next != "--") {
    const std::string& word = *next++;
    const std::string name = word.substr(0, word.size() - 1);
    const bool is_empty = word.starts_with("--") && word.ends_with('=') && valued.contains(name);
    apart.push_back(is_empty ? name : word);
    if (is_empty) apart.emplace_back();
    if (valued.contains(word) && next != arguments.end()) apart.push_back(*next++);
  }
  apart.insert(apart.end(), next, arguments.end());
  return apart;
}

}  // namespace

std::optional<Request> parse_command_line(std::vector<std::string> arguments) {
  Options defaults;
  const std::vector<OptionGroup> groups = option_table(defaults);
  CLI::App app;
  app.set_help_flag("-h");
  app.set_help_all_flag("--help");
  app.set_version_flag("--version");
  app.add_option("FILE");
  for (const OptionGroup& group : groups) {
    for (const OptionSpec& spec : group.options) add_option(app, spec);
  }
  arguments = with_empty_values_apart(arguments, groups);
  std::ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::CallForVersion&) {
    print("grasp-render " GRASP_VERSION);
    return std::nullopt;
  } catch (const CLI::CallForHelp&) {
    print(short_help_text());
    return std::nullopt;
  } catch (const CLI::CallForAllHelp&) {
    print(help_text());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(std::string(error.what()) + " (see --help)");
  }
  return request_of(app, groups);
}

}  // namespace grasp
