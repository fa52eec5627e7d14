#include "trace/run_option_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace grasp {
namespace {

using Group = RunOptionSpec::Group;
using Takes = RunOptionSpec::Takes;

/// More steps than could ever be shown, and few enough to add to a step's number with no overflow.
constexpr std::size_t kMostSteps = 1'000'000'000'000;

bool read_count(std::string_view word, std::size_t& count) {
  const char* const last = word.data() + word.size();
  const auto [end, error] = std::from_chars(word.data(), last, count);
  return error == std::errc{} && end == last;
}

bool take_max_steps(const std::string& value, RunOptions& options) {
  std::size_t count = 0;
  if (!read_count(value, count)) return false;
  options.steps.max_steps = std::min(count, kMostSteps);
  return true;
}

bool take_range(const std::string& value, RunOptions& options) {
  const std::size_t colon = value.find(':');
  if (colon == std::string::npos) return false;
  const std::string first = value.substr(0, colon);
  const std::string last = value.substr(colon + 1);
  StepChoice& steps = options.steps;
  steps.first = 0;
  steps.last = SIZE_MAX;
  return (first.empty() || read_count(first, steps.first)) &&
         (last.empty() || read_count(last, steps.last)) && steps.first <= steps.last;
}

bool take_from(const std::string& value, RunOptions& options) {
  options.steps.from = value;
  return true;
}

bool take_order(const std::string& value, RunOptions& options) {
  options.normal_order = value == "normal";
  return value == "normal" || value == "applicative";
}

RunOptionSpec truth(std::string name, Group group, std::string help,
                    bool& (*target)(RunOptions& options)) {
  const auto take = [target](const std::string& value, RunOptions& options) {
    target(options) = value == "true";
    return value == "true" || value == "false";
  };
  return {std::move(name), group, Takes::Truth, "", std::move(help), take, "true or false"};
}

RunOptionSpec name_list(std::string name, std::string placeholder, std::string help,
                        std::vector<std::string> StepChoice::*list) {
  const auto take = [list](const std::string& value, RunOptions& options) {
    (options.steps.*list).push_back(value);
    return true;
  };
  return {.name = std::move(name),
          .group = Group::Steps,
          .takes = Takes::Names,
          .placeholder = std::move(placeholder),
          .help = std::move(help),
          .take = take,
          .clear = [list](RunOptions& options) { (options.steps.*list).clear(); }};
}

template <typename Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

RunOptionSpec view_option() {
  const auto take = [](const std::string& name, RunOptions& options) {
    return add_view(name, options.pictures.views);
  };
  return {.name = "view",
          .group = Group::Look,
          .takes = Takes::Names,
          .placeholder = "NAME,...",
          .help = "Add diagrams: " + view_choices(),
          .take = take,
          .expected = view_choices(),
          .clear = [](RunOptions& options) { options.pictures.views = {}; },
          .words = names_in(kViewNames)};
}

RunOptionSpec draw_option() {
  const auto take = [](const std::string& name, RunOptions& options) {
    return add_builtin_drawing(name, options.pictures.draw);
  };
  return {.name = "draw",
          .group = Group::Look,
          .takes = Takes::Names,
          .placeholder = "NAME,...",
          .help = fmt::format("Draw data as {}", kBuiltinChoices),
          .take = take,
          .expected = std::string(kBuiltinChoices),
          .clear = [](RunOptions& options) { options.pictures.draw = {}; },
          .words = names_in(kBuiltinNames)};
}

}  // namespace

std::span<const RunOptionSpec> run_option_table() {
  static const std::vector<RunOptionSpec> table{
      {"max-steps", Group::Steps, Takes::OneValue, "N",
       fmt::format("Steps shown ({})", StepChoice::kDefaultLimit), take_max_steps,
       "a whole number from 0"},
      name_list("primitive", "NAME,...", "A call of these is one step", &StepChoice::primitives),
      name_list("focus", "NAME,...",
                "Step only these procedures and the calls that lead to them; auto chooses",
                &StepChoice::focus),
      name_list("step-into", "NAME,...", "Open these library procedures", &StepChoice::step_into),
      name_list(
          "skip", "RULE,...",
          "Merge these rules, or groups such as arithmetic and conditionals, into their neighbours",
          &StepChoice::skip),
      truth("only-calls", Group::Steps, "Show only calls, and the work that waited for them",
            [](RunOptions& options) -> bool& { return options.steps.only_calls; }),
      {"steps", Group::Steps, Takes::OneValue, "A:B", "Show only from step A to step B", take_range,
       "a range such as 5:12, 5: or :12"},
      {"from", Group::Steps, Takes::OneValue, "CALL",
       "Show from this call, such as \"(fib 2)\", until it returns", take_from, "a string"},
      truth("finish", Group::Steps, "Go from the last step shown straight to the value",
            [](RunOptions& options) -> bool& { return options.steps.finish; }),
      {.name = "order",
       .group = Group::Steps,
       .takes = Takes::OneValue,
       .placeholder = "applicative|normal",
       .help = "Evaluate arguments before a call, or substitute them as they are (applicative)",
       .take = take_order,
       .expected = "applicative or normal",
       .words = {"applicative", "normal"}},
      truth("lecture", Group::Lecture,
            "Tell the whole run at a teacher's pace, within two minutes or --duration",
            [](RunOptions& options) -> bool& { return options.lecture; }),
      truth("explain", Group::Lecture,
            "A lecture on how the algorithm works, in the program's own names and comments",
            [](RunOptions& options) -> bool& { return options.explain; }),
      view_option(),
      draw_option(),
      truth("handout", Group::Look, "The diagrams alone, finished and whole, shrunk to fit",
            [](RunOptions& options) -> bool& { return options.pictures.handout; })};
  return table;
}

}  // namespace grasp
